pride_layer(limits USES pride_external)

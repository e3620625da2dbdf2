pride_layer(text USES pride_base)

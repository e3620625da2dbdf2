pride_layer(workers USES pride_engine)

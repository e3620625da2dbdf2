pride_layer(base USES Threads::Threads)

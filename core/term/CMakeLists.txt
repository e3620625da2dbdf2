pride_layer(term USES Threads::Threads)

pride_layer(proof USES pride_term)

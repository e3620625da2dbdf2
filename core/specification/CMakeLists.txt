pride_layer(specification USES pride_tptp pride_typing)

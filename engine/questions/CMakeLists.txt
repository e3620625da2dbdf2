pride_layer(questions USES pride_proof pride_tptp pride_typing pride_unify)

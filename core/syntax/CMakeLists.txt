pride_layer(syntax USES pride_term pride_text)

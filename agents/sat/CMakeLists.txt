find_library(CADICAL cadical REQUIRED)
pride_layer(sat USES pride_term ${CADICAL})

library(ccmtest)
result <- ccm_test(karate_club(), igraph::transitivity, "faction", seed = 1)
print(result)

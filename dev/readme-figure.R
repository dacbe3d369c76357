# Draws the README's figure, from the karate club that the package ships:
#
#   Rscript dev/readme-figure.R
library(ccmtest)

club <- karate_club()
clustering <- ccm_test(club, "transitivity", "faction",
  model = c("edges", "cm", "ccm"), seed = 1
)
brokers <- ccm_test(club, "betweenness", "faction",
  alternative = "greater", seed = 1
)

grDevices::png("man/figures/README-karate.png", 8, 3.6, "in", res = 130)
graphics::par(mfrow = c(1, 2))
plot(clustering)
plot(brokers, club)
invisible(grDevices::dev.off())

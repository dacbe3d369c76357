#' The joint color matrix model
#'
#' @return List, from `new_model()`.
#' @noRd
model_jcm <- function() {
  new_model(
    title = function(facts) {
      cited_words(
        facts, "joint color matrix model",
        "Polaris; Preti et al. 2025, arXiv:2409.01363"
      )
    },
    keeps = function(facts) {
      paste0(
        degree_words(facts), ", and every two groups",
        sprintf(", taken apart by %s,", given_words(facts)), " keep the number",
        if (isTRUE(facts[["keep_mutual"]])) {
          "s of mutual and one-way"
        } else {
          " of"
        },
        " ties between them", if (!is.null(facts[["layer"]])) " in each layer"
      )
    },
    fixes = c("mixing", "degrees"),
    uses_color = TRUE, class_colors = "own", rung = 3,
    start_spaces = "multigraph", stand_in = "cm"
  )
}

#' The Colored Configuration Model
#'
#' @return List, from `new_model()`.
#' @noRd
model_ccm <- function() {
  new_model(
    title = function(facts) {
      cited_words(facts, "Colored Configuration Model", "Pellegrina 2026")
    },
    keeps = function(facts) {
      degree_words(facts, paste0(
        "group", sprintf(" within each %s", given_words(facts))
      ))
    },
    fixes = c("neighbors", "mixing", "degrees"),
    uses_color = TRUE, class_colors = "both", rung = 4
  )
}

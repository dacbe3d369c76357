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
    fixes = function(facts) {
      c(
        mixing_hint,
        same_color_share =
          "The model keeps each vertex's mix of groups, which \"jcm\" frees.",
        degrees_hint
      )
    },
    uses_color = TRUE, class_colors = "both", rung = 4
  )
}

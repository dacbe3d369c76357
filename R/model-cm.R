#' The configuration model
#'
#' @return List, from `new_model()`.
#' @noRd
model_cm <- function() {
  new_model(
    title = function(facts) "configuration model", keeps = degree_words,
    fixes = "degrees", rung = 2
  )
}

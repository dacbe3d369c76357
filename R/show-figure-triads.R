# The diagrams of the 16 triads. Points in the plane are complex numbers.

# The arcs of each, among vertex 1 at the lower left, 2 on top and 3 at the
# lower right: "12" runs from 1 to 2.
triad_arcs <- c(
  `003` = "", `012` = "12", `102` = "12 21", `021D` = "21 23", `021U` = "12 32",
  `021C` = "12 23", `111D` = "13 31 23", `111U` = "13 31 32",
  `030T` = "12 32 13", `030C` = "12 23 31", `201` = "12 21 13 31",
  `120D` = "21 23 13 31", `120U` = "12 32 13 31", `120C` = "12 23 13 31",
  `210` = "12 23 32 13 31", `300` = "12 21 23 32 13 31"
)

#' @param name String: a triad.
#' @return Integer matrix: a column for each arc, with its tail and its head.
#' @noRd
triad_ends <- function(name) {
  digits <- strsplit(gsub(" ", "", triad_arcs[[name]]), "")[[1]]
  matrix(as.integer(digits), 2)
}

#' @inheritParams triad_ends
#' @return List of complex vectors: the outlines of its dots and arrows, within
#'   a square of side 1 around 0.
#' @noRd
triad_polygons <- function(name) {
  corners <- c(-0.38 - 0.33i, 0.33i, 0.38 - 0.33i)
  dot <- 0.065 * exp(2i * pi * (1:16) / 16)
  # Half of an arrow from 0 to 1, which its mirror image completes.
  half <- c(0.2 + 0.022i, 0.62 + 0.022i, 0.62 + 0.115i, 0.9)
  arrow <- c(half, rev(Conj(half)))
  ends <- triad_ends(name)
  c(lapply(corners, `+`, dot), Map(
    function(from, to) from + arrow * (to - from),
    corners[ends[1, ]], corners[ends[2, ]]
  ))
}

#' @param figure A figure of one panel, with categories from left to right.
#' @return The same. If those are triads, each has its diagram above its label.
#' @noRd
with_triads <- function(figure) {
  labels <- figure$x$labels
  if (!all(labels %in% names(triad_arcs))) {
    return(figure)
  }
  limits <- panel_limits(figure, figure$panels, "y")
  # In two staggered rows, a diagram can be wider than its place.
  at <- figure$x$at
  height <- 0.14 * diff(limits)
  top <- limits[1] - height * (at %% 2 == 0)
  guides <- figure$marks$kind == "guide"
  figure$marks$y[guides] <- top[figure$marks$x[guides]]
  figure$marks <- rbind(figure$marks, new_marks(
    "triad", figure$panels, "observed", at - 0.7, top - height, at + 0.7, top,
    label = labels
  ))
  figure$x$limits <- c(0, length(at) + 1)
  ticks <- pretty(limits)
  figure$y$at <- ticks[ticks >= limits[1] & ticks <= limits[2]]
  figure$y$limits <- c(min(top) - 1.1 * height, limits[2])
  figure
}

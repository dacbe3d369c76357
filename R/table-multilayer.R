#' @return List: the layout whose rows are a layer, two ends and perhaps a
#'   weight, as collections of multiplex networks have them.
#' @noRd
layout_multilayer <- function() {
  list(
    rank = 2, ids = 2:3, takes = c("within", "tie"), read = read_multilayer,
    detect = function(grid, source) {
      # read.csv() turns a second `nodeID` into `nodeID.1`.
      stems <- name_stem(grid$names)
      length(stems) %in% 3:4 && has_pattern(stems[1], "^layer") &&
        identical(stems[2], stems[3])
    },
    suspect = function(grid, source) {
      sign <- "each row may be a layer and then the two ends of an edge."
      if (resembles_multilayer(grid)) sign
    },
    advise = function(grid, source) {
      case <- "If each row is a layer and two ends"
      if (resembles_multilayer(grid)) use_hint(case, layout = "multilayer")
    }
  )
}

#' @inheritParams read_table
#' @return Flag: has the first column few values, within each of which the next
#'   two make distinct pairs of the same ids? Taken as edges, the first two
#'   columns would then repeat pairs or make loops.
#' @noRd
resembles_multilayer <- function(grid) {
  if (!length(grid$cells) %in% 3:4 || nrow(grid$sample) < 3) {
    return(FALSE)
  }
  top <- lapply(grid$cells[1:3], function(x) cell_text(utils::head(x, 1e4)))
  seen <- lapply(top, unique)
  repeats <- function(at) anyDuplicated(data.table::setDT(top[at])) > 0
  loops <- function(i, j) mean(top[[i]] == top[[j]], na.rm = TRUE)
  n <- length(union(seen[[2]], seen[[3]]))
  few_layers <- length(seen[[1]]) <= min(lengths(seen[2:3]), n / 2)
  pairs <- overlap(seen[[2]], seen[[3]]) >= 0.25 & loops(2, 3) < 0.1
  isTRUE(few_layers & pairs & !repeats(1:3) & (repeats(1:2) | loops(1, 2) > 0))
}

#' @inheritParams read_table
#' @return List: a record, with the edge attribute `layer`.
#' @noRd
read_multilayer <- function(grid, source) {
  if (length(grid$cells) < 3 || !is.null(c(source$from, source$to))) {
    refuse(source, "each row of a multilayer list is a layer and two ends")
  }
  grid$names[1] <- "layer"
  if (length(grid$cells) == 4 && !grid$named) grid$names[4] <- "weight"
  replace(read_edges(grid, source, 2:3), "form", "list")
}

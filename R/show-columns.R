# Numbers as text, and text as the lines of a printout.

# Columns that name a row. The others hold numbers, and are set to the right.
name_columns <- c(
  "network", "statistic", "vertex", "model", "from", "to", "groups"
)

#' @param columns Named list of character vectors. `NULL`s are skipped.
#' @param shortest Number of characters that a name may be cut down to.
#' @return Character: the lines of a table. Names are shortened, as far as is
#'   needed and allowed to keep it within 80 characters.
#' @noRd
table_lines <- function(columns, shortest = 24) {
  columns <- Filter(Negate(is.null), columns)
  left <- names(columns) %in% name_columns
  for (most in c(Inf, seq(36, shortest, by = -4))) {
    shown <- columns
    shown[left] <- lapply(columns[left], shorten_all, most)
    padded <- Map(function(name, text, left) {
      format(c(name, text), justify = if (left) "left" else "right")
    }, names(shown), shown, left)
    lines <- paste0("  ", do.call(paste, c(unname(padded), sep = "  ")))
    if (nchar(lines[1], "width") <= 80) break
  }
  trimws(lines, "right")
}

#' @param labels Character vector, whose parts are joined by colons.
#' @param most Number of characters.
#' @return Character vector, in which each long part of a label that is too long
#'   has lost its middle. If two labels would then look alike, none is changed.
#' @noRd
shorten_all <- function(labels, most) {
  long <- which(nchar(labels) > most)
  short <- labels
  short[long] <- vapply(strsplit(labels[long], ":"), function(parts) {
    room <- max(6, most %/% length(parts) - 2)
    size <- nchar(parts)
    cut <- paste0(
      substr(parts, 1, room - room %/% 3), "..",
      substring(parts, size - room %/% 3 + 1)
    )
    paste(ifelse(size > room + 2, cut, parts), collapse = ":")
  }, "")
  if (length(unique(short)) == length(unique(labels))) short else labels
}

#' @param ... Strings, one paragraph each. Those that start with a dash are the
#'   items of a list, and `NULL`s are skipped.
#' @return Character: their lines, wrapped to the console.
#' @noRd
text_lines <- function(...) {
  unlist(lapply(c(...), function(text) {
    indent <- if (startsWith(text, "- ")) 2 else 0
    # A p-value stays on one line.
    text <- gsub("p = ", "p~=~", text, fixed = TRUE)
    lines <- strwrap(text, min(80, getOption("width")), indent, 2 * indent)
    gsub("p~=~", "p = ", lines, fixed = TRUE)
  }))
}

#' @param notes Character or `NULL`.
#' @return Character: paragraphs, for `text_lines()`.
#' @noRd
note_items <- function(notes) {
  if (length(notes) > 0) c("Notes:", paste("-", notes))
}

#' @param x Number.
#' @param spread Number: a null sd, whose first two digits set the precision.
#' @return String.
#' @noRd
value_text <- function(x, spread) {
  if (!is.finite(x) || !is.finite(spread)) {
    return(format(x, digits = 4))
  }
  decimals <- 1 - floor(log10(spread))
  if (decimals > 8 || abs(x) >= 1e12) {
    digits <- floor(log10(abs(x))) + 1 + decimals
    return(format(x, digits = min(15, max(2, digits))))
  }
  formatC(x, format = "f", digits = max(0, decimals))
}

#' One statistic has the same digits under every model, and in every network
#'
#' @param rows Data frame: rows of a result's table.
#' @param column String: one on the statistic's own scale.
#' @return Character vector. A sum over networks has no such scale, and is
#'   blank. Observed values that are all whole have no decimals.
#' @noRd
column_text <- function(rows, column) {
  own <- !is_combined(rows)
  spread <- stats::ave(rows$null_sd * own, rows$statistic, FUN = function(sd) {
    min(sd[which(sd > 0)], Inf)
  })
  x <- rows[[column]]
  if (column == "observed") {
    fraction <- own & (x != round(x) | abs(x) >= 1e12) %in% TRUE
    spread[!rows$statistic %in% rows$statistic[fraction]] <- 10
  }
  ifelse(own, as.character(mapply(value_text, x, spread)), "")
}

#' @param x Double vector.
#' @return Character vector, to one decimal.
#' @noRd
z_text <- function(x) {
  trimws(formatC(round(x, 1) + 0, format = "f", digits = 1))
}

#' @param x Double vector of shares.
#' @return Character vector, such as `"40%"`.
#' @noRd
percent_text <- function(x) {
  ifelse(is.na(x), "NA", sprintf("%.0f%%", round(100 * x) + 0))
}

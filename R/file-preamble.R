# What the lines above a table say about it, as in files from KONECT and SNAP.

# A `#` or `%` that runs straight into a word may be a hashtag, so it is not
# enough to make a comment, unless the words are those of a known heading.
# The fences that Markdown puts around a table count too.
comment_pattern <- paste0(
  "^ *(?:[#%]+(?:[ ]|$)|[#%]{2}|[#%](?i:(?:un)?directed (?:graph|network))|",
  "%(?:(?:a?sym|bip) [a-z]+|[0-9]+ [0-9]+ [0-9]+) *$|```[a-z]*$)"
)

#' @param lines Character vector: the comments and titles above a table.
#' @return List, with `NULL` for what they do not say: the flag `directed`;
#'   `two_mode` and `weighted`, as `TRUE`; the number of `edges`; the `sizes` of
#'   one mode or two, if their vertices are numbered from 1; and `layout`.
#' @noRd
read_preamble <- function(lines) {
  lines <- replace_pattern(as.character(lines), "[\\s,;|\"]+", " ")
  text <- paste(trimws(lines), collapse = "\n")
  first_match <- function(pattern) {
    utils::head(matches_of(text, paste0("(?im)", pattern)), 1)
  }
  konect <- fold_case(first_match("^% ?\\K(sym|asym|bip)\\b"))
  if (length(konect) > 0) {
    counts <- first_match("^% ?\\K[0-9]+( [0-9]+){0,2}$")
    counts <- as.double(unlist(strsplit(counts, " ", fixed = TRUE)))
    weights <- first_match("^% ?[a-z]+ (?:\\w*(?<!un)weighted|positive|signed)")
    return(list(
      weighted = if (length(weights) > 0) TRUE,
      directed = konect == "asym", two_mode = if (konect == "bip") TRUE,
      edges = if (length(counts) > 0) counts[1],
      sizes = if (length(counts) == 3) counts[-1], layout = "edges"
    ))
  }
  # The word opens a line, alone or among its like, as in `# Directed graph` and
  # `# directed, weighted`; or it names a setting.
  like <- "(?:[a-z]+(?:ed|ite)|(?:one|two|[12])[ -]mode|simple|binary)"
  stating <- paste0(
    "^[#%% ]*(?:(?:graph )?type ?[:=] ?)?",
    "(?:", like, "(?: ?[:=] ?\\w+)? (?:and )?){0,2}?\\K(%s)",
    "(?= ?[:=] ?(?:true|yes|1)\\b|(?: (?:and )?", like, "){0,2} ?[.:]?$|",
    " (?:[a-z-]+ ){0,2}(?:multi)?(?:graph|network|edge))"
  )
  weights <- first_match(sprintf(stating, "weighted"))
  direction <- fold_case(first_match(sprintf(stating, "(?:un)?directed")))
  modes <- first_match(sprintf(stating, "bipartite|(?:two|2)[ -]mode"))
  edges <- first_match("^# ?Nodes: [0-9]+ Edges: \\K[0-9]+")
  list(
    directed = if (length(direction) > 0) direction == "directed",
    two_mode = if (length(modes) > 0) TRUE,
    weighted = if (length(weights) > 0) TRUE,
    edges = if (length(edges) > 0) as.double(edges),
    sizes = NULL, layout = NULL
  )
}

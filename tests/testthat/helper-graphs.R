# "1-2 2-3" is two edges and "1>2" an arc. Colors are one letter a vertex.
graph_of <- function(edges, colors, directed = grepl(">", edges)) {
  ends <- as.integer(strsplit(edges, "[-> ]")[[1]])
  colors <- strsplit(colors, "")[[1]]
  g <- igraph::make_empty_graph(length(colors), directed = directed)
  igraph::set_vertex_attr(igraph::add_edges(g, ends), "group", value = colors)
}

random_graph <- function(n, m, colors = 2, directed = FALSE,
                         space = "multigraph") {
  ends <- sample(n, 2 * m, replace = TRUE, prob = seq_len(n)^-0.5)
  g <- igraph::add_edges(igraph::make_empty_graph(n, directed = directed), ends)
  g <- igraph::simplify(g, space == "simple", space != "multigraph")
  igraph::set_vertex_attr(
    g, "group", value = sample(letters[1:colors], n, TRUE)
  )
}

# Counts of edges. An undirected loop is 2 on the diagonal.
adjacency <- function(g) {
  ends <- igraph::as_edgelist(g, names = FALSE)
  n <- igraph::vcount(g)
  a <- matrix(tabulate(ends[, 1] + n * (ends[, 2] - 1), n * n), n)
  if (igraph::is_directed(g)) a else a + t(a)
}

# What a model keeps, by matrix algebra.
margins_of <- function(a, color, model) {
  member <- outer(color, unique(color), "==") + 0
  switch(model,
    cm = c(rowSums(a), colSums(a)),
    jcm = c(rowSums(a), colSums(a), t(member) %*% a %*% member),
    ccm = c(a %*% member, t(a) %*% member)
  )
}

lies_in <- function(a, space) {
  (space == "multigraph" || all(diag(a) == 0)) &&
    (space != "simple" || all(a <= 1))
}

printed <- function(x) {
  gsub("\\s+", " ", paste(utils::capture.output(print(x)), collapse = " "))
}

# A statistic that returns `observed` first, and then `draws` in turn.
scripted <- function(observed, draws) {
  calls <- 0
  function(g) {
    calls <<- calls + 1
    if (calls == 1) observed else draws[[(calls - 2) %% length(draws) + 1]]
  }
}

# The sorted values of a script would pass for draws that remember their hubs.
without_hub_memory <- function(test) {
  result <- withCallingHandlers(test, ccmtest_warning = function(warning) {
    if (warning$id == "hub_memory") rlang::cnd_muffle(warning)
  })
  result$notes <- result$notes[names(result$notes) != "hub_memory"]
  result
}

club_test <- function(statistic, ..., nsim = 99, seed = 1) {
  without_hub_memory(
    ccm_test(karate_club(), statistic, "faction", ..., nsim = nsim, seed = seed)
  )
}

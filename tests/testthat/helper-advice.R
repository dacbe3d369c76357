# Networks that earn a note, and the means to follow its advice.

# Runs the code in a note that starts with `start`, on the network `x`.
as_advised <- function(note, start, x) {
  code <- regmatches(note, gregexpr("`[^`]+`", note))[[1]]
  code <- gsub("`", "", code)
  eval(str2lang(code[startsWith(code, start)][1]), list(x = x))
}

club_arcs <- function() {
  club <- karate_club()
  ties <- igraph::as_adjacency_matrix(club, sparse = FALSE)
  arcs <- igraph::graph_from_adjacency_matrix(ties)
  igraph::set_vertex_attr(arcs, "faction", value = igraph::V(club)$faction)
}

two_rooms <- function() {
  room <- igraph::connect(igraph::make_ring(12), 2)
  graph <- igraph::disjoint_union(room, room)
  igraph::V(graph)$room <- rep(c("a", "b"), each = 12)
  igraph::V(graph)$sex <- rep(1:2, 12)
  graph
}

# The club, with simulated hours of contact: most of them between the factions.
club_hours <- function() {
  club <- karate_club()
  ends <- igraph::as_edgelist(club, names = FALSE)
  faction <- igraph::V(club)$faction
  across <- faction[ends[, 1]] != faction[ends[, 2]]
  igraph::set_edge_attr(club, "hours", value = 0.5 + 20 * across)
}

# A test's note from one check, or `NA` if that check found nothing.
note_from <- function(id, graph, statistic, ..., model = "cm", nsim = 19) {
  result <- quietly(
    ccm_test(graph, statistic, ..., model = model, nsim = nsim, seed = 1)
  )
  unname(result$notes[id])
}

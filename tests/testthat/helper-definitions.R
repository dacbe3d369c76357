# Every built-in statistic in plain R, by matrices and enumeration. Each takes a
# case from `statistic_case()`, and then the statistic's own parameters but
# `weight`: a `weighted` case has its weights in place of the counts.

share <- function(part, whole) ifelse(whole == 0, NA_real_, part / whole)

arcs_of <- function(case) (case$a > 0 & !diag(case$n)) + 0
joined_of <- function(case) pmax(arcs_of(case), t(arcs_of(case)))
degrees_of <- function(case) rowSums(case$a) + case$directed * colSums(case$a)

# Arcs from color to color. An undirected edge is one each way.
mixing_of <- function(case, directed = TRUE) {
  member <- outer(case$color, levels(case$color), "==") + 0
  colnames(member) <- levels(case$color)
  mixing <- t(member) %*% case$a %*% member
  if (directed) mixing else mixing + t(mixing)
}

# A row for each ordered triple of different vertices.
triples_of <- function(case) {
  all <- as.matrix(expand.grid(rep(list(seq_len(case$n)), 3)))
  differ <- all[, 1] != all[, 2] & all[, 2] != all[, 3] & all[, 1] != all[, 3]
  all[differ, , drop = FALSE]
}

triangles_of <- function(case) {
  x <- triples_of(case)
  tie <- joined_of(case)
  side <- function(k) tie[x[, k, drop = FALSE]]
  closed <- side(1:2) * side(2:3) * side(c(1, 3)) == 1
  x[closed & x[, 1] < x[, 2] & x[, 2] < x[, 3], , drop = FALSE]
}

# The length of the shortest edge from each vertex to each other, or 0 for none.
steps_of <- function(case, directed = TRUE, weight_is = "length") {
  edges <- case$edges[case$edges$from != case$edges$to, ]
  power <- case$weighted * c(length = 1, strength = -1)[[weight_is]]
  ends <- lapply(edges[c("from", "to")], factor, seq_len(case$n))
  step <- unname(tapply(edges$count^power, ends, min, default = Inf))
  if (!directed || !case$directed) step <- pmin(step, t(step))
  replace(step, is.infinite(step), 0)
}

distances_of <- function(step) {
  distance <- ifelse(step > 0, step, Inf)
  diag(distance) <- 0
  for (via in seq_len(nrow(step))) {
    distance <- pmin(distance, outer(distance[, via], distance[via, ], "+"))
  }
  distance
}

# The size of each vertex's component.
component_sizes_of <- function(case, mode) {
  distance <- distances_of(if (mode == "weak") joined_of(case) else case$a)
  rowSums(is.finite(distance + t(distance)))
}

# The scores of each pair of one mode, from their degrees and their overlap.
pair_scores <- function(case, among, score) {
  at <- which(case$mode == (among == "columns"))
  shared <- tcrossprod(joined_of(case)[at, , drop = FALSE])
  pairs <- which(upper.tri(shared), arr.ind = TRUE)
  score(diag(shared)[pairs[, 1]], diag(shared)[pairs[, 2]], shared[pairs])
}

mean_or_na <- function(x) share(sum(x), length(x))
each_or_mean <- function(x, each) if (each) x else mean_or_na(x[!is.na(x)])

# A shortest path through v is one to v, and then one from v.
betweenness_by_definition <- function(case, directed = TRUE,
                                      weight_is = "length", by_vertex = TRUE) {
  step <- steps_of(case, directed, weight_is)
  distance <- distances_of(step)
  same <- function(x, y) is.finite(y) & abs(x - y) < 1e-9
  paths <- diag(case$n)
  for (from in seq_len(case$n)) {
    for (to in order(distance[from, ])[-1]) {
      last <- same(distance[from, ] + step[, to], distance[from, to])
      paths[from, to] <- sum(paths[from, last & step[, to] > 0])
    }
  }
  each <- vapply(seq_len(case$n), FUN.VALUE = 0, function(v) {
    through <- same(outer(distance[, v], distance[v, ], "+"), distance)
    through[v, ] <- through[, v] <- FALSE
    sum((outer(paths[, v], paths[v, ]) / paths)[through])
  })
  each_or_mean(each / if (directed && case$directed) 1 else 2, by_vertex)
}

own_shares_of <- function(case) {
  a <- case$a + t(case$a)
  share(rowSums(a * outer(case$color, case$color, "==")), rowSums(a))
}

# The correlation, over edges, of `x` at the tail with `y` at the head.
edge_correlation <- function(a, x, y) {
  varies <- function(v, ends) length(unique(v[ends > 0])) > 1
  if (!varies(x, rowSums(a)) || !varies(y, colSums(a))) {
    return(NA_real_)
  }
  ends <- cbind(x[row(a)], y[col(a)])
  stats::cov.wt(ends, c(a), cor = TRUE)$cor[1, 2]
}

# The mean, over edges that are not loops, of a matrix.
edge_mean <- function(case, values) {
  a <- case$a * !diag(case$n)
  share(sum(a * values), sum(a))
}

centralization_by_definition <- function(case, of = "degree", mode = "all") {
  shortfall <- function(case) {
    a <- case$a * !diag(case$n)
    score <- if (of == "betweenness") {
      betweenness_by_definition(case)
    } else if (case$directed) {
      (mode != "in") * rowSums(a) + (mode != "out") * colSums(a)
    } else {
      rowSums(a)
    }
    sum(max(score) - score)
  }
  star <- case
  star$edges <- data.frame(from = 1, to = 2:case$n, count = 1)
  back <- stats::setNames(star$edges, c("to", "from", "count"))
  star$edges <- rbind(
    if (!case$directed || mode != "in") star$edges,
    if (!case$directed || mode != "out") back
  )
  star$a <- count_matrix(star$edges, star$edges$count, case$n)
  share(shortfall(case), shortfall(star))
}

triad_arcs <- c(
  "003" = "", "012" = "12", "102" = "12 21", "021D" = "21 23", "021U" = "12 32",
  "021C" = "12 23", "111D" = "12 21 32", "111U" = "12 21 23",
  "030T" = "12 23 13", "030C" = "12 23 31", "201" = "12 21 23 32",
  "120D" = "21 23 13 31", "120U" = "12 32 13 31", "120C" = "12 23 13 31",
  "210" = "12 23 32 13 31", "300" = "12 21 13 31 23 32"
)

# A triad is of a kind if some order of its vertices has just that kind's arcs.
triads_by_definition <- function(case) {
  x <- triples_of(case)
  places <- list(1:2, 2:1, c(1, 3), c(3, 1), 2:3, 3:2)
  code <- Reduce(`+`, Map(function(k, bit) {
    bit * arcs_of(case)[x[, k, drop = FALSE]]
  }, places, 2^(0:5)))
  members <- rowSums(2^x)
  vapply(strsplit(triad_arcs, " "), function(arcs) {
    has <- vapply(places, paste, "", collapse = "") %in% arcs
    length(unique(members[code == sum(2^(0:5)[has])]))
  }, 0)
}

roles_by_definition <- function(case, by_vertex = FALSE, role = TRUE) {
  x <- triples_of(case)
  arc <- function(k) arcs_of(case)[x[, k, drop = FALSE]] == 1
  x <- x[arc(1:2) & arc(2:3) & !arc(c(1, 3)), , drop = FALSE]
  alike <- function(i, j) case$color[x[, i]] == case$color[x[, j]]
  roles <- cbind(
    coordinator = alike(1, 2) & alike(2, 3),
    itinerant = alike(1, 3) & !alike(1, 2),
    representative = alike(1, 2) & !alike(2, 3),
    gatekeeper = !alike(1, 2) & alike(2, 3),
    liaison = !alike(1, 2) & !alike(2, 3) & !alike(1, 3)
  )
  counted <- rowSums(roles[, role, drop = FALSE]) > 0
  if (by_vertex) tabulate(x[counted, 2], case$n) else colSums(roles)
}

color_triangles_by_definition <- function(case, pooled = FALSE) {
  codes <- matrix(as.integer(case$color)[triangles_of(case)], ncol = 3)
  codes <- split(codes, row(codes))
  if (pooled) {
    counts <- tabulate(lengths(lapply(codes, unique)), 3)
    names(counts) <- c("one_color", "two_colors", "three_colors")
    return(counts)
  }
  label <- function(x) paste(levels(case$color)[sort(x)], collapse = ":")
  all <- expand.grid(rep(list(seq_len(nlevels(case$color))), 3))[3:1]
  c(table(factor(vapply(codes, label, ""), unique(apply(all, 1, label)))))
}

max_core_by_definition <- function(case, by_vertex = FALSE) {
  a <- if (case$directed) case$a + t(case$a) else case$a
  best <- numeric(case$n)
  left <- seq_len(case$n)
  while (length(left) > 0) {
    degree <- rowSums(a[left, left, drop = FALSE])
    best[left] <- pmax(best[left], min(degree))
    left <- left[-which.min(degree)]
  }
  if (by_vertex) best else max(best)
}

plain_definitions <- list(
  modularity = function(case, resolution = 1, directed = TRUE) {
    a <- if (directed) case$a else case$a + t(case$a)
    excess <- a - resolution * outer(rowSums(a), colSums(a)) / sum(a)
    share(sum(excess[outer(case$color, case$color, "==")]), sum(a))
  },
  color_assortativity = function(case, directed = TRUE) {
    e <- prop.table(mixing_of(case, directed))
    share(sum(diag(e)) - sum(e %*% e), 1 - sum(e %*% e))
  },
  ei_index = function(case, by_vertex = FALSE) {
    if (by_vertex) {
      return((1 - own_shares_of(case)) - own_shares_of(case))
    }
    inside <- case$color[case$edges$from] == case$color[case$edges$to]
    count <- as.double(case$edges$count)
    share(sum(count[!inside]) - sum(count[inside]), sum(count))
  },
  coleman = function(case) {
    mixing <- mixing_of(case)
    e <- rowSums(mixing) * (c(table(case$color)) - 1) / (case$n - 1)
    w <- diag(mixing)
    share(w - e, ifelse(w > e, rowSums(mixing) - e, e))
  },
  mixing_matrix = function(case) {
    mixing <- mixing_of(case)
    mixing / (1 + diag(nrow(mixing)) * !case$directed)
  },
  color_triangles = color_triangles_by_definition,
  brokerage = roles_by_definition,
  same_color_share = function(case, by_vertex = FALSE) {
    each_or_mean(own_shares_of(case), by_vertex)
  },
  assortativity = function(case, x, directed = TRUE) {
    a <- if (directed) case$a else case$a + t(case$a)
    edge_correlation(a, case$x, case$x)
  },
  moran = function(case, x) {
    z <- case$x - mean(case$x)
    share(edge_mean(case, outer(z, z)), mean(z^2))
  },
  geary = function(case, x) {
    share(edge_mean(case, outer(case$x, case$x, "-")^2), 2 * stats::var(case$x))
  },
  betweenness = betweenness_by_definition,
  constraint = function(case, by_vertex = TRUE) {
    a <- (case$a + t(case$a)) * !diag(case$n)
    p <- a / ifelse(rowSums(a) > 0, rowSums(a), 1)
    each <- rowSums((a > 0) * (p + p %*% p)^2)
    each_or_mean(replace(each, rowSums(a) == 0, NA), by_vertex)
  },
  centralization = centralization_by_definition,
  isolates = function(case) sum(rowSums(joined_of(case)) == 0),
  triangles = function(case, by_vertex = FALSE) {
    corners <- triangles_of(case)
    if (by_vertex) tabulate(corners, case$n) else nrow(corners)
  },
  transitivity = function(case, directed = FALSE) {
    step <- if (directed) arcs_of(case) else joined_of(case)
    paths <- step %*% step * !diag(case$n)
    share(sum(paths * step), sum(paths))
  },
  local_clustering = function(case, isolates = "omit", by_vertex = FALSE) {
    tie <- joined_of(case)
    w <- if (case$weighted) (case$a + t(case$a)) * tie else tie
    each <- share(rowSums(w * (tie %*% tie)), rowSums(w) * (rowSums(tie) - 1))
    each_or_mean(replace(each, is.na(each) & isolates == "zero", 0), by_vertex)
  },
  four_cycles = function(case) {
    shared <- crossprod(joined_of(case))
    sum(choose(shared[upper.tri(shared)], 2)) / 2
  },
  reciprocity = function(case) {
    a <- case$a * !diag(case$n)
    share(sum(pmin(a, t(a))), sum(a))
  },
  triad_census = triads_by_definition,
  components = function(case, mode = "weak") {
    sum(1 / component_sizes_of(case, mode))
  },
  largest_component = function(case, mode = "weak") {
    max(component_sizes_of(case, mode))
  },
  mean_distance = function(case, directed = TRUE, weight_is = "length") {
    distance <- distances_of(steps_of(case, directed, weight_is))
    mean_or_na(distance[is.finite(distance) & distance > 0])
  },
  max_core = max_core_by_definition,
  rich_club = function(case, k) {
    vapply(stats::setNames(sort(k), paste0("k=", sort(k))), function(k) {
      rich <- degrees_of(case) > k
      share(sum(arcs_of(case)[rich, rich]), sum(rich) * (sum(rich) - 1))
    }, 0)
  },
  degree_assortativity = function(case) {
    edge_correlation(case$a, rowSums(case$a), colSums(case$a))
  },
  c_score = function(case, among = "columns") {
    mean_or_na(pair_scores(case, among, function(x, y, s) (x - s) * (y - s)))
  },
  nodf = function(case, among = c("rows", "columns")) {
    score <- function(x, y, s) 100 * (x != y) * s / pmax(1, pmin(x, y))
    mean_or_na(unlist(lapply(among, pair_scores, case = case, score = score)))
  },
  balance = function(case) {
    edges <- unique(case$edges[c("from", "to", "kind")])
    edges <- edges[edges$from != edges$to, ]
    cycles <- function(x) {
      s <- count_matrix(edges, x, case$n)
      s <- s + t(s)
      sum(diag(s %*% s %*% s))
    }
    all <- cycles(abs(sign(edges$kind)))
    share((all + cycles(sign(edges$kind))) / 2, all)
  },
  rwc = function(case, influencers = 10, restart = 0.15, absorbing = FALSE) {
    part <- linked_part(case$a, case$color)
    rwc_by_definition(part, influencers, restart, absorbing)
  },
  dsp = function(case, restart = 0.15, sides = "two", tolerance) {
    dsp_by_definition(linked_part(case$a, case$color, sides == "all"), restart)
  }
)

# The sum of `x` over the rows of `edges`, for each ordered pair of vertices.
count_matrix <- function(edges, x, n) {
  ends <- lapply(edges[c("from", "to")], factor, seq_len(n))
  unname(tapply(as.double(x), ends, sum, default = 0))
}

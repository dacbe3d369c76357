# Results made up from z-scores, so that no sampler has a say in a printout.
# They have format 2, which every later release must open.

made_facts <- function(vertices = 71, edges = 575, directed = FALSE, ...) {
  utils::modifyList(list(
    vertices = vertices, edges = edges, colors = 3, directed = directed,
    dropped = 0, space = "simple", space_was_chosen = FALSE, labeling = "vertex"
  ), list(...))
}

made_rows <- function(z, observed = 100, sd = 10, nsim = 999) {
  p <- pmin(1, 2 * (1 + floor(nsim * stats::pnorm(-abs(z)))) / (nsim + 1))
  center <- observed - z * sd
  data.frame(
    observed,
    null_mean = center, null_sd = sd, null_lower = center - 2 * sd,
    null_upper = center + 2 * sd, z, p_value = p,
    p_adjusted = pmin(1, p * min(4, length(z))), ratio = observed / center,
    row.names = NULL
  )
}

made_chains <- function(models) {
  direct <- !vapply(models, function(id) model_record(id)$chain, NA)
  data.frame(
    model = models, method = "sweep", length = 32 * !direct,
    basis = ifelse(direct, "direct", "pilot"), lazy = TRUE, weighted = FALSE,
    accepted = ifelse(direct, NA, 0.25), row.names = NULL
  )
}

made_settings <- list(
  format_version = 2L, nsim = 999, alternative = "two.sided", adjust = "maxT",
  seed = 1, package_version = "1.2.3", notes = character()
)

# `z` has a row for each value and a column for each model. NA is a fixed value.
# With a `label`, the values are those of one statistic.
made_test <- function(z, label = NULL, kind = "vector", ...,
                      facts = made_facts(), notes = character()) {
  names <- rownames(z)
  table <- do.call(rbind, lapply(colnames(z), function(model) {
    fixed <- unname(is.na(z[, model]))
    rows <- made_rows(replace(z[, model], fixed, 0), ...)
    rows[fixed, c("null_sd", "z", "p_value", "p_adjusted")] <- list(0, NA, 1, 1)
    cbind(statistic = names, model, rows, fixed)
  }))
  shape <- function(label, columns, kind) {
    list(label = label, columns = columns, kind = kind, names = names[columns])
  }
  shapes <- if (is.null(label)) {
    unname(Map(shape, names, seq_along(names), "scalar"))
  } else {
    list(shape(label, seq_along(names), kind))
  }
  structure(class = "ccm_test", c(
    replace(made_settings, "notes", list(notes)),
    list(
      table = table, chains = made_chains(colnames(z)), shapes = shapes,
      draws = lapply(as.data.frame(z), function(x) matrix(0, 999, length(x))),
      network = facts, networks = NULL
    )
  ))
}

# `z` has one statistic's z in each network, and last the combined one.
made_networks <- function(z) {
  result <- made_test(cbind(cm = c(modularity = 0)))
  n <- length(z) - 1
  names <- paste("class", seq_len(n))
  result$table <- cbind(
    statistic = "modularity", model = "cm",
    rbind(
      made_rows(z[-(n + 1)], 0.05 * z[-(n + 1)] - 0.02, 0.05),
      made_rows(z[n + 1])
    ),
    fixed = FALSE, network = c(names, "combined")
  )
  result$draws$cm <- matrix(0, 999, n + 1)
  result$chains <- cbind(result$chains, network = names)
  result$networks <- stats::setNames(
    lapply(20 + seq_len(n) %% 9, made_facts, edges = 60), names
  )
  replace(result, "network", list(NULL))
}

# Twelve people in two parties. Pairs with a z of NA have no row.
made_pairs <- function(z = c(9, 7, 5, 2 * sin(4:60), rep(NA, 5), 6)) {
  ends <- utils::combn(12L, 2)[, !is.na(z), drop = FALSE]
  z <- z[!is.na(z)]
  structure(class = "ccm_pairs", c(
    utils::modifyList(made_settings, list(adjust = "BH")),
    list(
      table = cbind(
        from = ends[1, ], to = ends[2, ], made_rows(z, round(20 + 3 * z), 3),
        sign = ifelse(z < 0, -1L, 1L), rounded = FALSE
      ),
      vertices = list(
        position = 1:12, id = LETTERS[1:12], attributes = list(),
        color = factor(rep(c("left", "right"), 6))
      ),
      n_pairs = 66, statistic = "shared_neighbors", ordered = FALSE, mode = 1,
      chains = made_chains("ccm"),
      network = made_facts(212, 900, colors = 2, modes = c(12, 200))
    )
  ))
}

ladder <- c("edges", "cm", "jcm", "ccm")

mutual_note <- c(mutual = paste(
  "The network has 176 mutual pairs, but a random graph has about 60.",
  "To ask what lies beyond reciprocity, use `keep_mutual = TRUE`."
))

# The printouts that snapshots pin.
made_results <- function() {
  triads <- outer(4 * sin(1:16), c(5, 3, 1.2, 0.7))
  dimnames(triads) <- list(names(triad_arcs), ladder)
  vertices <- c(1.5 * sin(1:67), 6.1, 4.2, -3.4, 3.3)
  list(
    `one statistic` = made_test(
      cbind(ccm = c(transitivity = 2.6)), observed = 0.31, sd = 0.02
    ),
    `16 triads under four models` = made_test(
      triads, "triad_census", "profile", observed = 400,
      facts = made_facts(directed = TRUE, keep_mutual = TRUE)
    ),
    `71 vertices` = made_test(
      cbind(ccm = stats::setNames(vertices, paste0("v", 1:71))),
      "betweenness", "vertex",
      facts = made_facts(directed = TRUE), notes = mutual_note
    ),
    `25 networks` = made_networks(c(1 + 2 * sin(1:25), 5)),
    `a pair test` = made_pairs()
  )
}

lines_of <- function(x, ...) {
  utils::capture.output(print(x, ...))
}

#' Test every pair of vertices, and find the backbone
#'
#' Which ties are stronger than the null model explains? `ccm_pairs()` tests
#' each pair's count of edges or, in a two-mode network, the number of neighbors
#' that two vertices of one mode share. Under `model = "cm"`, the two-mode pairs
#' that pass form the fixed-degree backbone. Under `"ccm"` they are those that
#' share more than their groups explain: senators who work together beyond
#' party.
#'
#' @section What is tested:
#' * In a one-mode network, a pair's value is its number of edges, added over
#'   layers. If the network is directed, each direction is a pair of its own.
#'   Loops are not tested, and nor are carried values.
#' * In a two-mode network, it is the number of vertices of the other mode that
#'   are tied to both. Each counts once, whatever the number, direction or layer
#'   of its ties.
#'
#' Each p-value is that of [ccm_test()] for that one value, so it is valid
#' however short the chains are. The null hypothesis is that the whole network
#' comes from the model. A pair that passes is one at which the model fails, and
#' since the margins are fixed, strong pairs push the null of others up or down.
#'
#' @section Pairs that share nothing:
#' Under `"greater"`, a pair whose value is 0 has p = 1 whatever the draws. It
#' gets no row, but it counts in the adjustment. Under `"less"` and
#' `"two.sided"`, sharing nothing may be the very finding, so every pair is
#' tested and gets a row. [ccmtest-limits] has the most rows allowed.
#'
#' @section How many draws:
#' No p-value is below `1 / (nsim + 1)`, or twice that if two-sided. So one pair
#' among 5,000 needs about 100,000 draws to pass an adjustment at 0.05 on its
#' own. `"BH"` needs far fewer if many pairs stand out. If no pair passes and
#' the number of draws may be why, a message says how many it would take. Memory
#' does not grow with `nsim`.
#'
#' Pairs depend on one another. `"holm"`, `"bonferroni"` and `"BY"` hold their
#' error rates under any dependence. `"BH"`, `"hochberg"` and `"hommel"` are
#' proved only for some kinds of it.
#'
#' @inheritParams ccm_null
#' @param graph A network in any form that [ccm_null()] takes, or a `ccm_null`.
#' @param ... Further arguments of [ccm_null()], such as `two_mode`,
#'   `multiplicity` or `given`.
#' @param model String: one model of [ccm_null()]. If `graph` is a `ccm_null`,
#'   the default is its own.
#' @param mode 1 or 2: whose pairs to test in a two-mode network. The first mode
#'   is the rows of a matrix, the first column of a table, or `type == FALSE`.
#' @param nsim Whole number: how many random graphs.
#' @param alternative String: `"greater"`, `"less"` or `"two.sided"`.
#' @param adjust String: a method of [stats::p.adjust()], applied over all
#'   pairs. `"BH"` controls the expected share of false findings.
#' @inheritParams simulate.ccm_null
#' @return A list of class `ccm_pairs`, safe to `saveRDS()`. Read it with
#'   `print()`, [summary()][summary.ccm_pairs],
#'   [as.data.frame()][as.data.frame.ccm_pairs] and
#'   [igraph::as.igraph()][as.data.frame.ccm_pairs].
#' @examples
#' # Simulated: 12 people at 80 events, of whom the first three go together.
#' set.seed(1)
#' went <- matrix(rbinom(12 * 80, 1, 0.25), 12, dimnames = list(LETTERS[1:12]))
#' went[2:3, 1:60] <- rep(went[1, 1:60], each = 2)
#'
#' pairs <- ccm_pairs(went, two_mode = TRUE, model = "cm", seed = 1)
#' pairs
#' plot(igraph::as.igraph(pairs, alpha = 0.05))
#' @export
ccm_pairs <- function(graph, color, ..., model = "ccm", mode = 1, nsim = 999,
                      alternative = "greater", adjust = "BH", seed = NULL,
                      control = ccm_control()) {
  check_dots(list(...), null_options)
  model <- if (!missing(model)) check_choice(model, "model", model_names())
  settings <- list(
    mode = check_whole(mode, "mode", 1, 2), nsim = check_whole(nsim, "nsim"),
    alternative = check_choice(
      alternative, "alternative", c("greater", "less", "two.sided")
    ),
    adjust = check_choice(adjust, "adjust", stats::p.adjust.methods)
  )
  control <- check_control(control)
  null <- collect_notes(nulls_from(graph, color, ..., models = model)[[1]])
  settings$seed <- settle_seed(seed)
  run <- with_memory_advice(
    keeping_r_seed(collect_notes(test_pairs(null$value, settings, control))),
    "Each pair that gets a row takes a few hundred bytes.",
    "Use `alternative = \"greater\"`, or test a part of the network."
  )
  new_saved(c(run$value, settings, list(
    network = network_facts(null$value),
    notes = join_notes(null$value[["notes"]], null$notes, run$notes),
    package_version = unname(getNamespaceVersion("ccmtest"))
  )), "ccm_pairs")
}

#' @param null A `ccm_null`.
#' @param settings List of the checked `mode`, `nsim`, `alternative`, `adjust`
#'   and `seed`.
#' @param control A checked `ccm_control`.
#' @return List of `table` (see `pair_table()`), `vertices` (see
#'   `pair_vertices()`), `n_pairs` (number, with those that have no row),
#'   `statistic` (string), `ordered` (flag) and `chains` (one-row data frame).
#' @noRd
test_pairs <- function(null, settings, control) {
  check_method_fits(null, control)
  family <- pair_family(null, settings$mode)
  if (settings$adjust == "hommel") {
    check_limit(
      family$n_pairs, "hommel_pairs", "pairs in Hommel's method",
      "Use `adjust = \"hochberg\"`, which is nearly as strong."
    )
  }
  pairs <- list_pairs(null, family, settings$alternative)
  vertices <- pair_vertices(null, family)
  note_pair_values(null, family)
  check_pair_test(null, family)

  plan <- plan_chains(null, control, settings$seed, 0, "test", settings$nsim)
  plan <- with_tree(plan, hub_sizes(settings$nsim, settings$seed))
  drawn <- tally_pairs(plan, pairs, family$member, settings$nsim)
  check_pair_test(null, family, drawn$last)
  layout <- hub_layout(list(plan), settings$nsim)
  table <- pair_table(pairs, drawn$columns, family$n_pairs, settings, layout)
  chains <- chain_facts(list(plan), list(drawn$outcomes))
  if (!note_if_stuck(plan, drawn$moved)) {
    note_pair_draws(table, family$n_pairs, settings)
    check_errors(table, chains, layout, settings)
  }
  c(
    list(table = table, vertices = vertices),
    family[c("n_pairs", "statistic", "ordered")], list(chains = chains)
  )
}

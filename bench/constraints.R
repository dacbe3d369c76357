# Proposals in the simple space: constrained against plain, on the same graph.

#' @param label String.
#' @param g An igraph.
#' @param ... The constraint, as `ccm_null()` takes it.
#' @return Data frame: nanoseconds for each proposal, under each model.
constraint_cost <- function(label, g, ...) {
  proposal_ns <- function(null) {
    made <- internal$draw_range(plan_of(null, 1), 1, 1, list(), NULL)
    kernel_ns(null, work = 3e6) * internal$edge_total(null) / sum(made$outcomes)
  }
  stack_rows(c("cm", "jcm", "ccm"), function(model) {
    null <- function(...) {
      suppressMessages(ccm_null(g, "group", model = model, ...))
    }
    plain <- proposal_ns(null())
    constrained <- proposal_ns(null(...))
    data.frame(label, model, plain, constrained, ratio = constrained / plain)
  })
}

friends <- lawyers_friendship()
# The layers and given groups below are simulated.
set.seed(1)
with_kinds <- function(g) {
  igraph::set_edge_attr(g, "kind", value = sample(2, igraph::ecount(g), TRUE))
}
blogs <- network("polblogs_directed_simple")
brexit <- with_kinds(igraph::simplify(network("brexit")))
costs <- rbind(
  constraint_cost("lawyers, keep_mutual", friends, keep_mutual = TRUE),
  constraint_cost("lawyers, given", friends, given = "status"),
  constraint_cost("lawyers, layer", with_kinds(friends), layer = "kind"),
  constraint_cost("polblogs, keep_mutual", blogs, keep_mutual = TRUE),
  constraint_cost("polblogs, layer", with_kinds(blogs), layer = "kind"),
  constraint_cost("brexit, layer", brexit, layer = "kind")
)
show_table("Nanoseconds per proposal in the simple space", costs)

target_row("constrained / plain proposal, at worst", "<= 2", max(costs$ratio))

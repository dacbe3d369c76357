# Calls every C entry point with a garbage collection at each allocation, and
# expects the results of an ordinary call. Only the .Call itself is tortured.
library(ccmtest)
core <- asNamespace("ccmtest")
invisible(compiler::enableJIT(0))

null <- ccm_null(igraph::make_ring(4), c(1, 1, 1, 2), space = "multigraph")
plan <- list(null = null, control = ccm_control(threads = 2), seed = 1)
seen <- NULL
everything <- c(core$score_args(), core$plan_args(plan), list(
  n = 4, from = 1:3, to = 4:2, count = 1:3, expand = TRUE, kind = 1,
  other = null$edges, vertex = 1:2, degree = c(1, 1), sizes = c(2L, 0L),
  statistic = 4, statistics = 1:4, n_draws = 3, length = 3, stream = 0,
  starts = list(null$edges), start_of = c(1L, 1L), strides = c(0, 1),
  spread = TRUE, bound = 10,
  deliver = function(k, edges) seen <<- c(seen, k, edges)
))
weighted <- utils::modifyList(
  everything, list(method = 2, log_weight = function(edges) sum(edges[1, ]))
)
polled <- utils::modifyList(
  everything, list(length = 1e5, progress = function(done) done)
)

#' @param entry A registered routine.
#' @param args Named list.
#' @param torture Flag.
#' @return List: what it returned, and what it delivered.
run <- function(entry, args, torture) {
  seen <<- NULL
  force(entry)
  force(args)
  gctorture(torture)
  value <- .Call(entry, args)
  gctorture(FALSE)
  list(value, seen)
}

entries <- mget(ls(core, pattern = "^C_"), core)
entries <- c(entries, rep(entries["C_draws"], 2))
inputs <- c(rep(list(everything), length(entries) - 2), list(weighted, polled))
for (k in seq_along(entries)) {
  stopifnot(identical(
    run(entries[[k]], inputs[[k]], TRUE), run(entries[[k]], inputs[[k]], FALSE)
  ))
}
cat(length(entries), "calls are the same under gctorture()\n")

test_that("junk in any argument gives our error, or works", {
  g <- graph_of("1-2 2-3 3-4 1-3", "aabb")
  shared <- list(
    graph = g, color = "group", directed = NULL, multiplicity = NULL
  )
  cdm <- list(cdm = diag(2)[2:1, ], color = 1:2, space = "simple")
  calls <- list(
    ccm_null = c(shared, model = "cm", space = "auto", na_color = "stop"),
    ccm_null = list(
      graph = cbind(1:3, 2:4), color = c("1" = 1), na_color = "keep"
    ),
    ccm_null = list(
      graph = data.frame(a = 1:3, b = 2:4, k = 0:2), model = "cm", from = 1,
      to = 2, layout = NULL, within = NULL, diagonal = NULL, tie = NULL,
      na = NULL, symmetrize = NULL
    ),
    ccm_test = c(shared, statistic = "rwc", nsim = 1, seed = 1, model = "cm"),
    ccm_diagnose = c(
      shared[1:2], runs = 1, list(control = ccm_control(sweeps = 1))
    ),
    ccm_control = list(method = "sirius", steps = 1, lazy = TRUE, threads = 1),
    simulate.ccm_null = list(
      object = ccm_null(g, "group"), nsim = 1, as = "igraph"
    ),
    colored_degree_matrix = c(shared, mode = "all", sparse = FALSE),
    joint_color_matrix = shared, same_color_share = shared,
    same_cdm = c(shared, list(other = g, na_color = "stop")),
    rwc_score = c(shared, influencers = 1, restart = 0.5),
    dsp_score = c(shared, sides = "two", tolerance = 1e-5),
    is_realizable_cdm = cdm, graph_from_cdm = cdm,
    null_draws = list(result = 1),
    ccm_stat = list(name = "rwc", influencers = 1, restart = 0.5)
  )
  # CRAN and the sanitizers try a sample.
  withr::local_seed(1)
  n_tried <- if (Sys.getenv("NOT_CRAN") == "true") length(junk) else 5
  escaped <- character()
  for (k in seq_along(calls)) {
    declared <- setdiff(names(formals(names(calls)[k])), "...")
    # A second call of one function varies only the arguments that it lists.
    if (duplicated(names(calls))[k]) declared <- NULL
    for (name in union(names(calls[[k]]), declared)) {
      for (j in sample(length(junk), n_tried)) {
        args <- replace(calls[[k]], name, junk[j])
        problem <- function(condition) {
          escaped <<- c(escaped, paste(
            names(calls)[k], name, j, conditionMessage(condition)
          ))
        }
        tryCatch(
          attempt(do.call(names(calls)[k], args, quote = TRUE)),
          error = problem, warning = problem
        )
      }
    }
  }
  expect_identical(escaped, character())
})

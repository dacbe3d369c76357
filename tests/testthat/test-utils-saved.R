# The fixtures are never made again: they are what users of format 1 hold.
# dev/fixtures.R made those whose names have a suffix.
fixture <- function(name) readRDS(test_path("fixtures", name))

test_that("a null model of format 1 opens and draws", {
  null <- fixture("ccm_null-1.rds")
  expect_match(printed(null), "34 vertices in 2 groups, 78 undirected edges")
  expect_true(same_cdm(karate_club(), simulate(null, seed = 1)[[1]], "faction"))
  expect_equal(
    ccm_test(null, igraph::transitivity, nsim = 9)$table$observed, 45 * 3 / 528
  )
})

test_that("a result of format 1 opens whole", {
  result <- fixture("ccm_test-1.rds")
  table <- as.data.frame(result)
  expect_equal(table$statistic, rep(c("transitivity", "rwc"), 2))
  expect_equal(table$observed[1], 45 * 3 / 528)
  draws <- null_draws(result)
  expect_equal(colMeans(matrix(draws$value, 19)), table$null_mean)
  expect_match(printed(summary(result)), "version 0.1.0, with seed 1")
  withr::local_pdf(NULL)
  expect_silent(plot(result))
})

test_that("a diagnosis of format 1 opens", {
  found <- fixture("ccm_diagnosis-1.rds")
  expect_match(printed(found), "Length: 4 sweeps")
  withr::local_pdf(NULL)
  expect_silent(plot(found))
})

# A saved edge list as a matrix of counts, like `adjacency()`.
saved_adjacency <- function(edges, null) {
  a <- matrix(0, length(null$color), length(null$color))
  a[edges[, 1:2]] <- edges[, 3]
  if (null$directed) a else a + t(a)
}

for (case in c("directed", "counts", "stub", "colorless")) {
  test_that(paste("a null model of format 1 opens whole:", case), {
    null <- fixture(sprintf("ccm_null-1-%s.rds", case))
    saved <- unclass(null)
    expect_match(printed(null), paste(length(saved$color), "vertices"))
    kept <- function(edges) {
      margins_of(saved_adjacency(edges, saved), saved$color, saved$model)
    }
    draws <- simulate(null, 3, seed = 1, as = "edgelist")
    for (edges in draws) {
      expect_equal(kept(edges), kept(saved$edges))
      expect_true(lies_in(saved_adjacency(edges, saved), saved$space))
    }
    expect_gt(length(unique(draws)), 1)

    g <- simulate(null, seed = 1)[[1]]
    expect_identical(igraph::is_directed(g), saved$directed)
    expect_identical(
      unname(igraph::vertex_attr(g)), unname(saved$vertex_attributes)
    )
    expect_identical(
      igraph::edge_attr_names(g), as.character(saved$multiplicity)
    )
    result <- quietly(ccm_test(null, "degree_assortativity", nsim = 3))
    expect_identical(as.data.frame(result)$model, saved$model)
    settled <- c("space", "space_was_chosen", "labeling", "dropped")
    expect_identical(result$network[settled], saved[settled])
  })
}

expect_whole_result <- function(result) {
  saved <- unclass(result)
  columns <- setdiff(names(saved$table), "fixed")
  testthat::expect_identical(
    as.list(as.data.frame(result)[columns]), as.list(saved$table[columns])
  )
  draws <- null_draws(result)
  testthat::expect_identical(
    draws$value, unlist(saved$draws, use.names = FALSE)
  )
  testthat::expect_identical(
    unique(paste(draws$statistic, draws$model)),
    paste(saved$table$statistic, saved$table$model)
  )
  for (text in c(printed(result), printed(summary(result)))) {
    testthat::expect_match(text, paste(saved$network$vertices, "vertices"))
    testthat::expect_no_match(text, "NULL|character\\(0\\)")
  }
  testthat::expect_match(summary(result)$methods, "version 0.1.0, with seed 1")
  withr::local_pdf(NULL)
  testthat::expect_silent(plot(result))
}

for (case in c("directed", "counts", "models", "vector", "sirius", "fixed")) {
  result <- fixture(sprintf("ccm_test-1-%s.rds", case))

  test_that(paste("a result of format 1 opens whole:", case), {
    expect_whole_result(result)
  })

  test_that(paste("a result of format 1 suits other packages:", case), {
    skip_if_not_installed("generics")
    skip_if_not_installed("ggplot2")
    expect_identical(generics::tidy(result)$p.value, result$table$p_value)
    overall <- generics::glance(result)
    expect_identical(overall$n.edges, result$network$edges)
    expect_identical(overall$method, result$chains$method[1])
    expect_identical(overall$length, max(result$chains$length))
    withr::local_pdf(NULL)
    expect_silent(print(ggplot2::autoplot(result)))
  })
}

test_that("a summary of format 1 opens whole", {
  saved <- fixture("summary-1.rds")
  expect_match(printed(saved), "version 0.1.0, with seed 1")
  expect_match(printed(saved), "degree_assortativity")
  expect_whole_result(saved$result)
})

test_that("a control of format 1 still steers the sampler", {
  control <- fixture("ccm_control-1-sweep.rds")
  expect_match(printed(control), "sweeps = 7")
  chains <- club_test("rwc", nsim = 3, control = control)$chains
  expect_equal(as.list(chains[c("method", "length")]), list(
    method = "sweep", length = 7
  ))
  control <- fixture("ccm_control-1-sirius.rds")
  chains <- club_test("rwc", nsim = 3, control = control)$chains
  expect_equal(
    as.list(chains[c("method", "length", "lazy", "weighted")]),
    list(method = "sirius_b", length = 30, lazy = FALSE, weighted = TRUE)
  )
})

test_that("a diagnosis of format 1 keeps its verdict on Sirius", {
  found <- fixture("ccm_diagnosis-1-sirius.rds")
  expect_match(printed(found), "Theta, .* 0.381.* too few steps")
  withr::local_pdf(NULL)
  expect_silent(plot(found))
})

saved_in <- function(format, class) {
  names <- dir(test_path("fixtures"), paste0("^", class, "-", format))
  expect_gt(length(names), 0)
  lapply(names, fixture)
}

test_that("null models of formats 2 and 3 open, and draw as they should", {
  for (null in saved_in("[23]", "ccm_null")) {
    expect_identical(check_null(null), null)
    expect_match(printed(null), paste(length(null$color), "vertices"))
    draw <- draw_hub(quietly(plan_chains(null, ccm_control(), 1)))
    expect_true(same_margins(null, draw))
  }
})

test_that("results, pairs and diagnoses of format 2 open whole", {
  withr::local_pdf(NULL)
  for (result in saved_in(2, "ccm_test")) {
    columns <- setdiff(names(result$table), "fixed")
    expect_equal(as.data.frame(result)[columns], result$table[columns])
    expect_identical(
      null_draws(result)$value, unlist(result$draws, use.names = FALSE)
    )
    expect_match(printed(summary(result)), "version 0.2.0, with seed 1")
    expect_silent(plot(result))
  }
  pairs <- saved_in(2, "ccm_pairs")[[1]]
  expect_equal(as.data.frame(pairs)$observed, rep(6, 6))
  expect_match(printed(pairs), "Of 15 pairs")
  expect_match(printed(summary(pairs)), "version 0.2.0, with seed 1")
  expect_match(printed(saved_in(2, "ccm_diagnosis")[[1]]), "too few steps")
  expect_match(printed(saved_in(2, "summary")[[1]]), "version 0.2.0")
})

test_that("controls of formats 2 and 3 still steer the sampler", {
  lengths <- vapply(saved_in("[23]", "ccm_control"), function(control) {
    club_test("rwc", nsim = 3, control = control)$chains$length
  }, 0)
  expect_equal(lengths, c(30, 7, 30, 7))
})

test_that("errors that an earlier format never measured are NA", {
  results <- c(saved_in("[12]", "ccm_test"), saved_in(2, "ccm_pairs"))
  for (result in results) {
    table <- as.data.frame(result)
    expect_identical(table[[ncol(table)]], rep(NA_real_, nrow(result$table)))
    expect_identical(names(table)[ncol(table)], "mc_error")
    expect_identical(table$p_value, result$table$p_value)
    expect_identical(table$p_adjusted, result$table$p_adjusted)
  }
})

test_that("results, pairs and diagnoses of format 3 open unchanged", {
  withr::local_pdf(NULL)
  for (result in c(saved_in(3, "ccm_test"), saved_in(3, "ccm_pairs"))) {
    check <- if (inherits(result, "ccm_test")) check_result else check_pairs
    expect_identical(check(result), result)
    expect_identical(as.data.frame(result)$mc_error, result$table$mc_error)
    expect_match(printed(summary(result)), "with seed 1")
    expect_silent(plot(result))
  }
  expect_match(printed(saved_in(3, "ccm_diagnosis")[[1]]), "too few steps")
  expect_match(printed(saved_in(3, "summary")[[1]]), "with seed 1")
})

test_that("an object from a newer format says to update", {
  newer <- function(x) {
    utils::modifyList(x, list(format_version = format_version + 1L))
  }
  expect_refusal(simulate(newer(fixture("ccm_null-1.rds"))), "Update ccmtest")
  expect_refusal(print(newer(fixture("ccm_test-1.rds"))), "Update ccmtest")
  expect_refusal(print(newer(fixture("ccm_diagnosis-1.rds"))), "Update ccmtest")
})

test_that("saved objects work in a new R process", {
  skip_on_cran()
  null <- ccm_null(karate_club(), "faction")
  result <- ccm_test(null, "rwc", nsim = 9, seed = 1)
  path <- withr::local_tempfile()
  saveRDS(list(null, result), path)
  worker <- parallel::makeCluster(1)
  withr::defer(parallel::stopCluster(worker))
  reopened <- parallel::clusterCall(worker, eval, bquote({
    saved <- readRDS(.(path))
    list(
      ccmtest::ccm_test(saved[[1]], "rwc", nsim = 9, seed = 1),
      as.data.frame(saved[[2]])
    )
  }))
  expect_identical(reopened[[1]], list(result, as.data.frame(result)))
})

# What each built-in's record says of it is so.

arcs <- withr::with_seed(1, {
  g <- random_graph(30, 70, 3, directed = TRUE, space = "simple")
  igraph::V(g)$age <- stats::runif(30)
  igraph::E(g)$hours <- stats::runif(igraph::ecount(g))
  g
})

# Every built-in that takes that graph: plain, weighted and by vertex.
forms <- local({
  known <- ccm_stats()
  known <- known[!known$needs %in% c("two_mode", "signs"), ]
  parameters <- strsplit(known$parameters, ", ")
  each <- Map(known$name, parameters, f = function(x, has) {
    plain <- c(list(x), list(x = "age")["x" %in% has])
    more <- list(weight = "hours", by_vertex = !find_builtin(x)$by_vertex)
    more <- more[names(more) %in% has]
    unique(c(
      list(plain, c(plain, more)),
      lapply(names(more), function(name) c(plain, more[name]))
    ))
  })
  calls <- c(unlist(each, FALSE, FALSE), list(
    list("centralization", of = "betweenness"),
    list("local_clustering", isolates = "zero")
  ))
  names(calls) <- lapply(calls, function(x) toString(c(x[[1]], names(x)[-1])))
  lapply(calls, function(call) do.call(ccm_stat, call))
})
records <- lapply(forms, function(f) {
  find_builtin(attr(f, "name"), attr(f, "arguments"))
})
where <- function(test) names(Filter(test, records))
unweighted <- where(function(one) is.null(one$weight))

test_that("a record says whether repeated edges count", {
  g <- arcs
  igraph::E(g)$k <- rep_len(c(1, 5, 2), igraph::ecount(g))
  same <- Filter(x = forms[unweighted], function(f) {
    identical(f(g, "group"), f(g, "group", multiplicity = "k"))
  })
  once <- intersect(unweighted, where(function(one) one$pair_once))
  # The rich club counts pairs once, but repeats in its degrees.
  expect_setequal(names(same), setdiff(once, "rich_club"))
})

test_that("a record says whether isolates count", {
  more <- igraph::add_vertices(
    arcs, 5,
    group = igraph::V(arcs)$group[1], age = 0.9
  )
  changed <- Filter(x = forms, function(f) {
    before <- f(arcs, "group")
    !isTRUE(all.equal(before, f(more, "group")[seq_along(before)],
      check.attributes = FALSE, tolerance = 1e-4
    )) && !is.matrix(before)
  })
  expect_setequal(
    names(changed), where(function(one) "isolates" %in% one$depends_on)
  )
})

test_that("a record says what fixes it, and whether it has a true zero", {
  negative <- character()
  for (model in model_names()) {
    null <- ccm_null(arcs, "group", model = model, carry = "hours")
    result <- quietly(ccm_test(null, forms, nsim = 30, seed = 1))
    rows <- lapply(result$shapes, function(x) result$table[x$columns, ])
    constant <- vapply(rows, function(x) all(x$fixed | is.na(x$p_value)), NA)
    fixed <- where(function(one) {
      any(model_record(model)$fixes %in% one$follows_from)
    })
    # These few could vary, but do not in a graph of this density.
    seldom <- grep("component|max_core$", names(forms), value = TRUE)
    expect_equal(setdiff(fixed, names(forms)[constant]), character())
    expect_equal(setdiff(names(forms)[constant], c(fixed, seldom)), character())
    below <- vapply(rows, function(x) any(x$null_lower < 0, na.rm = TRUE), NA)
    negative <- union(negative, names(forms)[below])
  }
  # These are negative only in other graphs.
  expect_setequal(
    union(negative, c("ei_index", "ei_index, weight", "rwc")),
    where(function(one) !one$true_zero)
  )
})

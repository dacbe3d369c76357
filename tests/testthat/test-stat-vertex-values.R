ties <- data.frame(from = c(30, 30, 4, 12, 7), to = c(4, 12, 12, 7, 100000))
age <- c("100000" = 60, "4" = 20, "7" = 55, "12" = 31, "30" = 24, "9" = NA)
on_ties <- function(x, ...) ccm_stat("assortativity", x = x)(ties, ...)
ends <- age[number_text(unlist(ties))]
expected <- stats::cor(ends, ends[c(6:10, 1:5)])

test_that("numbers are matched by id, in every form", {
  expect_equal(on_ties(age), expected)
  expect_equal(on_ties(data.frame(id = as.double(names(age)), age)), expected)
  expect_equal(quietly(on_ties(NULL, color = age[1:5])), expected)
  g <- igraph::make_graph(c(1, 2, 1, 3, 2, 3, 3, 4, 4, 5), directed = FALSE)
  in_order <- unname(age[c(5, 2, 4, 3, 1)])
  expect_equal(ccm_stat("assortativity", x = in_order)(g), expected)
})

test_that("their origin and unit make no difference", {
  for (x in list(age + 1e12, age * 1e300, age * -1e-300)) {
    expect_equal(on_ties(x), expected)
  }
  expect_identical(on_ties(age * 0 + 0.1), NA_real_)
  expect_identical(ccm_stat("moran", x = age * 0 + 0.1)(ties), NA_real_)
})

test_that("numbers that are absent or cannot be matched are refused", {
  expect_refusal(on_ties(unname(age[1:5])), "Name the numbers by id")
  expect_refusal(on_ties(age[-2]), "no finite number for 1 vertex: \"4\"")
  expect_refusal(on_ties(replace(age, 1, Inf)), "\"100000\"")
  expect_refusal(on_ties(c(age, "4" = 1)), "\"4\" is there twice")
  expect_refusal(on_ties(NULL), "Give it as `x`")
  expect_refusal(on_ties(factor(age)), "`x` must be")
  club <- igraph::set_vertex_attr(karate_club(), "age", value = 1:34)
  for (name in c("faction", "Age")) {
    expect_refusal(ccm_stat("moran", x = name)(club), "`x` may be .*\"age\"")
  }
  ring <- igraph::make_ring(5)
  expect_refusal(ccm_stat("geary", x = 1:4)(ring), "one number for each")
})

test_that("each of many networks has its own vertices' numbers", {
  g <- igraph::set_vertex_attr(karate_club(), "age", value = sqrt(1:34))
  moran <- ccm_stat("moran", x = "age")
  result <- quietly(quick_test(g, moran, model = "labels", by = "faction"))
  for (k in 1:2) {
    own <- igraph::V(g)$faction == result$table$network[k]
    part <- igraph::induced_subgraph(g, own)
    expect_equal(result$table$observed[k], moran(part))
  }
})

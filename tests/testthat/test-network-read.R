test_that("the report gives the size, the direction and the columns", {
  edges <- saved(c("Alter,Ego,wave", "a,b,1", "b,c,2"))
  people <- saved(c("id,party", "a,{x}", "b,y", "c,y", "d,y"))
  report <- expect_message(
    read_network(edges, people, directed = TRUE),
    class = "ccmtest_message"
  )
  expect_identical(gsub("\\s+", " ", conditionMessage(report)), paste(
    "Read 4 vertices and 2 directed edges;",
    "ends in columns \"Ego\" and \"Alter\"; ids in column \"id\";",
    "edge attributes \"wave\"; vertex attributes \"party\"."
  ))
  expect_message(read_network(saved(c("1 2 5", "2 3 1"))), "weights in col")
  expect_message(read_network(saved(c("Ties", "1,2"))), "row 1 .* skipped")
})

test_that("bad arguments are refused", {
  path <- saved(c("1,2", "2,3"))
  expect_refusal(read_network(data.frame()), "`edges` must be the path")
  expect_refusal(read_network(path, 3), "`vertices` must be the path")
  expect_refusal(read_network(path, weights = TRUE), "`weights` does not")
  expect_refusal(read_network(path, directed = NA), "`directed` must")
  expect_refusal(read_network(path, from = 1), "both `from` and `to`")
  expect_refusal(read_network(path, from = 0, to = 1), "`from` must")
  expect_refusal(read_network(path, from = 1, to = 9), "`to = 9`")
  expect_refusal(read_network(path, from = 1, to = 1), "one column")
  expect_refusal(read_network(path, header = "yes"), "`header` must")
  expect_refusal(read_network(path, skip = 1:3), "`skip` must")
  expect_refusal(read_network(path, sep = "::"), "`sep` must")
  expect_refusal(read_network(path, dec = ";"), "`dec` must")
  expect_refusal(read_network(path, encoding = "none such"), "`encoding` must")
  expect_refusal(read_network(path, id = 1), "`id` names")
  expect_refusal(read_network(path, sheet = 2), "`sheet`")
})

test_that("an option may differ between the two files", {
  g <- read_lines(
    c("a;b", "c;d"), c("who|side", "a|x", "b|x", "c|y", "d|y"),
    header = c(FALSE, TRUE), sep = c(";", NA)
  )
  expect_edges(g, c("a-b", "c-d"))
  expect_identical(igraph::V(g)$side, c("x", "x", "y", "y"))
})

test_that("accents and other scripts read alike in a C locale", {
  withr::local_locale(c(LC_CTYPE = "C", LC_COLLATE = "C"))
  ids <- c("Jos\u00e9", "\u674e")
  edges <- c("de,\u00e0", paste(ids, collapse = ","))
  people <- c("id,c\u00f4t\u00e9", paste0(ids, c(",\u00c9lu", ",\u00e9lu")))
  expect_caution(
    g <- read_lines(edges, people, from = "de", to = "\u00e0"), "only by case"
  )
  expect_identical(
    unname(igraph::vertex_attr(g)), list(ids, c("\u00c9lu", "\u00e9lu"))
  )
  expect_identical(igraph::vertex_attr_names(g)[2], "c\u00f4t\u00e9")
})

test_that("a random edge list comes back exactly, or is refused", {
  withr::local_seed(1)
  pools <- list(0:9, letters[1:8], paste0("p", 1:30), c("#a", "%b", "NA", "to"))
  read <- 0
  for (i in 1:150) {
    pool <- sample(pools, 1)[[1]]
    n <- sample(8, 1)
    from <- sample(pool, n, replace = TRUE)
    to <- sample(pool, n, replace = TRUE)
    cells <- list(from, to, sample(3, n, replace = TRUE))[1:sample(2:3, 1)]
    sep <- sample(c(",", ";", "\t", " "), 1)
    header <- paste(c("Ego", "Alter", "n")[seq_along(cells)], collapse = sep)
    top <- list(NULL, header, "Ties", c("# note", header))[[sample(4, 1)]]
    rows <- c(top, do.call(paste, c(cells, sep = sep)))
    g <- tryCatch(
      read_lines(rows, directed = TRUE),
      ccmtest_error = function(e) NULL, ccmtest_warning = function(w) NULL
    )
    if (!is.null(g)) expect_edges(g, paste0(from, ">", to))
    read <- read + !is.null(g)
  }
  expect_gt(read, 130)
})

test_that("choices that do not fit together are refused", {
  path <- saved(c("1,2", "2,3"))
  expect_refusal(read_network(path, layout = "list"), "`layout` must")
  expect_refusal(read_network(path, two_mode = "yes"), "`two_mode` must")
  expect_refusal(read_network(path, na = list(9)), "`na` must")
  expect_refusal(read_network(path, tie = 3), "`tie` must")
  expect_refusal(read_network(path, to = c(2, 2)), "`to` must")
  expect_refusal(read_network(path, to = list(1, 2)), "`to` must")
  expect_refusal(read_network(path, to = 1:2, layout = "edges"), "one column")
  expect_refusal(read_network(path, to = list(a = 2), layout = "edges"), "list")
  expect_refusal(read_network(path, within = 1, layout = "matrix"), "not apply")
})

test_that("a doubt stays with the graph, and reaches the null", {
  g <- read_lines(rows_of(",a,b,c/a,0,1,1/b,NA,NA,NA/c,1,0,0"))
  null <- quietly(ccm_null(g, c(1, 1, 2)))
  expect_match(null$notes, "row is missing", all = FALSE)
  expect_length(igraph::graph_attr_names(read_lines(c("1,2", "2,3"))), 0)
})

test_that("a data frame is sent on to the test, with its groups by id", {
  table <- table_of("a-b b-c")
  expect_refusal(read_network(table), "as `graph`.*color = people\\[")
  expect_refusal(as_network(table, given = 1:3), "given = people\\[")
})

test_that("the reader's counts outlast changes to its graph", {
  g <- read_lines(rows_of("from,to,k/a,b,2/b,c,3/c,d,1"), multiplicity = "k")
  net <- as_network(igraph::delete_vertices(g, "d"))
  expect_identical(tie_text(net), "a-bx2 b-cx3")
  expect_null(net[["graph_attributes"]])
  once <- "a-b b-c c-d"
  expect_identical(tie_text(as_network(g, multiplicity = FALSE)), once)
  expect_identical(tie_text(as_network(igraph::delete_edge_attr(g, "k"))), once)
})

test_that("the entries of a matrix of 0 and 1 may be named as counts", {
  lines <- rows_of(",a,b,c/a,0,1,0/b,1,0,1/c,0,1,0")
  null <- expect_one_meaning(lines, test = list(multiplicity = "weight"))
  expect_identical(tie_text(null), "a-b b-c")
})

test_that("a saved R object points to the function that loads it", {
  g <- igraph::make_ring(3)
  path <- tempfile()
  for (options in list(list(), list(compress = FALSE), list(ascii = TRUE))) {
    do.call(saveRDS, c(list(g, path), options))
    expect_refusal(read_network(path), "`readRDS\\(\\)`")
  }
  expect_s3_class(quietly(ccm_null(readRDS(path), c(1, 1, 2))), "ccm_null")
  save(g, file = path)
  expect_refusal(read_network(path), "`load\\(\\)`")
  path <- tempfile(fileext = ".rds")
  saveRDS(g, path, compress = "xz")
  expect_refusal(read_network(saved("a,b"), path), "`readRDS\\(\\)`")
  writeLines(c("from,to", "a,b"), path)
  expect_edges(read_quietly(path), "a-b")
})

test_that("other formats are named, and not read as tables", {
  expect_refusal(read_lines("<?xml version=\"1.0\"?><svg/>"), "XML or HTML")
  expect_refusal(read_lines("digraph g { a -> b }"), "Graphviz")
  expect_refusal(read_lines("1 2 {'weight': 3}"), "Python")
  for (type in c("bzip2", "xz")) {
    packed <- memCompress(charToRaw("a,b\n"), type)
    expect_refusal(read_network(saved(packed)), "unpack it first")
  }
})

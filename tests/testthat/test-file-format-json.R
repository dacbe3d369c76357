#' @param ... Strings: JSON, with single quotes in place of double ones.
#' @return An igraph.
#' @noRd
read_json_text <- function(...) {
  testthat::skip_if_not_installed("jsonlite")
  read_lines(chartr("'", "\"", c(...)))
}

test_that("JSON's ids, types and missing values are kept", {
  g <- read_json_text(
    "{'directed': true, 'graph': {}, 'nodes': [",
    "{'id': 9007199254740993, 'age': NaN, 'type': true, 'at': {'x': 0.1}},",
    "{'id': '007', 'age': 30, 'type': false, 'tags': ['NaN', 2], 'at': null}],",
    "'edges': [{'source': '007', 'target': 9007199254740993, 'weight': 2}]}"
  )
  expect_edges(g, "007>9007199254740993")
  kept <- igraph::vertex_attr(g)[c("age", "type", "tags", "at.x")]
  expect_identical(kept, list(
    age = c(NA, 30), type = c(TRUE, FALSE), tags = c(NA, "NaN|2"),
    at.x = c(0.1, NA)
  ))
  expect_identical(igraph::E(g)$weight, 2)
})

test_that("JSON's ends are ids where they can be, and else positions", {
  links <- "], 'links': [{'source': 0, 'target': 1}]}"
  with_nodes <- function(nodes) read_json_text("{'nodes': [", nodes, links)
  expect_edges(with_nodes("{'id': 5}, {'id': 1}, {'id': 0}"), "0-1")
  expect_edges(with_nodes("{'id': 'a'}, {'id': 'b'}, {'id': 'c'}"), "a-b")
  expect_edges(with_nodes("{'name': '2'}, {'name': '1'}, {'name': '0'}"), "2-1")
  expect_edges(with_nodes("{}, {}"), "0-1")
  expect_refusal(with_nodes("{'id': 1}, {'id': 2}"), "\"0\", which no vertex")
  expect_refusal(with_nodes("{'id': 0}, {'id': 1}, {'id': 1}"), "have the id")
})

test_that("the wrappers of other programs are seen through", {
  expect_edges(read_json_text(
    "{'directed': true, 'elements': {'nodes': [{'data': {'id': 'a'}}],",
    "'edges': [{'data': {'source': 'a', 'target': 'a'}}]}}"
  ), "a>a")
  g <- read_json_text(
    "{'options': {'type': 'directed'}, 'edges': [{'from': 'a', 'to': 'a'}],",
    "'nodes': [{'key': 'a', 'attributes': {'team': 'red'}}]}"
  )
  expect_identical(igraph::V(expect_edges(g, "a>a"))$team, "red")
})

test_that("other JSON is refused", {
  expect_refusal(read_json_text("[{'from': 1, 'to': 2}]"), "node-link")
  expect_refusal(read_json_text("{'nodes': [1], 'links': []}"), "node-link")
  expect_refusal(read_json_text("{'nodes': [{}], 'links': [{}]}"), "source")
  expect_refusal(read_json_text("{'nodes': [], 'links': []}"), "empty")
  expect_refusal(read_json_text("{'nodes': [{'id': 1}], 'li"), "truncated")
  expect_refusal(read_json_text(strrep("[", 1e5), strrep("]", 1e5)), "nested")
})

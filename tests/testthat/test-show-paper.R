skip_if_not_installed("knitr")
results <- made_results()
table_cells <- function(...) {
  lines <- unclass(knitr::kable(..., format = "pipe"))
  rows <- strsplit(lines[startsWith(lines, "|")], "|", TRUE)
  do.call(rbind, lapply(rows, function(row) trimws(row[-1])))
}

test_that("kable() gives every row, rounded, with numbers to the right", {
  cells <- table_cells(results[["one statistic"]])
  expect_equal(
    cells[1, ], c("Statistic", "Observed", "Null mean", "Null sd", "z", "p")
  )
  expect_equal(endsWith(cells[2, ], ":"), c(FALSE, rep(TRUE, 5)))
  expect_equal(
    cells[3, ], c("transitivity", "0.310", "0.258", "0.020", "2.6", "0.010")
  )
  expect_equal(nrow(table_cells(results[[2]])), 2 + 16 * 4)
  expect_equal(
    table_cells(results[["25 networks"]])[28, 1:5],
    c("combined", "", "", "", "5.0")
  )
  expect_match(
    knitr::kable(results[[1]], "latex"), "transitivity & 0.310 & 0.258"
  )
})

test_that("a p-value is never rounded to 0, or down to 0.05", {
  expect_equal(even_p_text(c(1, 0.02, NA)), c("1.000", "0.020", "NA"))
  expect_equal(even_p_text(c(0.0002, 0.5)), c("0.0002", "0.5000"))
  expect_equal(even_p_text(0.0503), "0.0503")
})

test_that("kable() lists the pairs that stand out", {
  cells <- table_cells(made_pairs())[-2:-1, ]
  expect_equal(paste0(cells[, 1], cells[, 2])[1:4], c("AB", "AC", "KL", "AD"))
  expect_equal(cells[1:2, 3], c("left, right", "left, left"))
  expect_equal(nrow(table_cells(made_pairs(rep(9, 66)))), 2 + 66)
})

test_that("kable() ranks vertices, under a caption unless it is given one", {
  result <- results[["71 vertices"]]
  cells <- table_cells(result)
  expect_equal(cells[c(1, 3:6), 1], c("Vertex", paste0("v", 68:71)))
  expect_match(
    knitr::kable(result, "pipe")[1],
    "betweenness, two-sided.*\"ccm\"; 999 random graphs. The top 10 of 71"
  )
  expect_equal(knitr::kable(result, "pipe", caption = "Mine")[1], "Table: Mine")
})

test_that("kable() with a choice of digits has the data frame's columns", {
  result <- results[[1]]
  expect_identical(
    knitr::kable(result, digits = 2),
    knitr::kable(as.data.frame(result), digits = 2)
  )
  expect_true("null_mean" %in% table_cells(as.data.frame(result))[1, ])
})

test_that("a bare result knits as a table between its question and finding", {
  knitted <- function(x, ..., chunk = c("```{r, echo = FALSE}", "x", "```")) {
    knitr::knit(text = chunk, quiet = TRUE, envir = environment())
  }
  text <- knitted(results[["71 vertices"]])
  expect_match(text, "Null hypothesis.*\n\n\\|Vertex.*\\|v68 .*top 10 of 71")
  expect_match(text, "are higher.*\n- The network has .*`keep_mutual = TRUE`")
  expect_no_match(text, "##")
  expect_match(knitted(made_pairs()), "\\|From .*Of 66 pairs, 4 are")
  odd <- made_test(cbind(ccm = c(`a*b<c>$` = 1)))
  expect_match(knitted(odd), "|a\\*b\\<c\\>\\$ ", fixed = TRUE)
  latex <- knitted(results[[1]], chunk = c("<<echo = FALSE>>=", "x", "@"))
  expect_match(latex, "## Test of transitivity")
})

test_that("the elements are those that xml2 gives one at a time", {
  awkward <- c(
    "<?xml version='1.0'?><!-- <a> --><!DOCTYPE graphml SYSTEM 'none.dtd'>",
    "<graphml xmlns:y='urn:y'><y:a my.id='x' value=' id=\"no\" > '",
    "\tid = \"a&amp;&#x26;lt;\n'&#10;\"/><?pi <b>?><b>&lt;\u00e9<!-- x -->",
    "<![CDATA[<c>&amp;]]]]><c ><d/>y \" id=\"t\"</c ></b><e></e><graph/>",
    "<f value='say id=' key='\u010c' xmlns='a&lt;&quot;>' source=''>/</f>",
    "<g value='x/'>&#13;<![CDATA[<!--]]></g><h>--></h></graphml><!-- end -->"
  )
  withr::local_seed(1)
  written <- lapply(format_writers[c("graphml", "gexf")], function(write) {
    write(random_file_graph(8, 12))
  })
  for (text in c(list(awkward), written)) {
    path <- saved(text)
    xml <- xml_elements(input_file(path, "edges", list(encoding = NULL)))
    document <- suppressWarnings(xml2::read_xml(path, options = "NONET"))
    nodes <- xml2::xml_find_all(document, "//*", ns = character())
    all <- seq_along(nodes)
    expect_mapequal(xml$named, split(all, xml2::xml_name(nodes)))
    expect_identical(xml$text(all), xml2::xml_text(nodes))
    parents <- lapply(nodes[-1], xml2::xml_parent)
    parents <- match(vapply(parents, xml2::xml_path, ""), xml2::xml_path(nodes))
    expect_identical(xml$parent, c(0L, parents))
    for (name in c("id", "source", "key", "attr.name", "value")) {
      expect_identical(xml$attribute(all, name), xml2::xml_attr(nodes, name))
    }
  }
})

test_that("C refuses text that xml2 could not have written", {
  for (text in c("<a", "<a b", "<a b=", "<a b='", "</a>", "<a>", "<!-", "<?")) {
    expect_error(.Call(C_xml_index, list(text = text)), class = "ccmtest_error")
  }
})

test_that("what is not XML is refused", {
  faults <- c(
    "<a></b></graphml>", "<a>", "</graphml><b/>", "</graphml>x",
    "<a b></graphml>", "&nbsp;</graphml>", "<a id='&'/></graphml>",
    "<!-- </graphml>",
    paste0(strrep("<a>", 300), strrep("</a>", 300), "</graphml>")
  )
  for (fault in faults) {
    expect_refusal(read_lines(c("<graphml>", fault)), "not valid")
  }
})

test_that("no entity is loaded or expanded", {
  outside <- saved("<!ENTITY x 'leaked'>")
  tenfold <- strrep(sprintf("&x%d;", 0:8), 10)
  laughs <- sprintf("<!ENTITY x%d '%s'>", 1:9, tenfold)
  declared <- list(
    sprintf("[<!ENTITY x SYSTEM '%s'>]", saved("leaked")),
    sprintf("[<!ENTITY %% p SYSTEM '%s'> %%p;]", outside),
    c("SYSTEM '<!--' [<!ENTITY x0 'ha'>", laughs, "<!ENTITY x '&x9;'>]")
  )
  document <- function(doctype, root, id = "&x;") {
    nodes <- sprintf("<nodes><node id='%s'/></nodes><node id='%s'/>", id, id)
    c(
      paste("<!DOCTYPE", root), doctype, ">",
      sprintf("<%s><graph>%s</graph></%s>", root, nodes, root)
    )
  }
  for (root in c("graphml", "gexf")) {
    for (doctype in declared) {
      expect_refusal(read_lines(document(doctype, root)), "DOCTYPE")
    }
    external <- sprintf("SYSTEM '%s'", outside)
    expect_refusal(read_lines(document(external, root)), "not valid")
    g <- read_lines(document(external, root, "a"))
    expect_identical(igraph::V(g)$name, "a")
  }
})

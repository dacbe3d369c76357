// Lists the elements of a document that xml2 has parsed and written out again.
// That text is well formed and has one spelling for everything, so this is no
// parser. Asking xml2 about each element in turn takes many times as long.
#include "r/call_xml.h"

#include "r/args.h"

#include <string.h>

// The fields of the result, in the order of their names below.
enum { NAME, PARENT, FIRST, LAST, OWNER, KEY, VALUE, TEXT };

typedef struct {
  const char *at; // The next byte to read.
  char *text;     // All the text so far, with its escapes written out.
  int n_text, n_elements, n_attributes;
  int open; // The innermost element that is still open, from 1; or 0.
  SEXP result;
} xml_scan;

static int *integers(const xml_scan *scan, int field) {
  return INTEGER(VECTOR_ELT(scan->result, field));
}

static void set_string(const xml_scan *scan, int field, int i,
                       const char *start, size_t size) {
  SET_STRING_ELT(VECTOR_ELT(scan->result, field), i,
                 Rf_mkCharLenCE(start, (int)size, CE_UTF8));
}

static void skip_past(xml_scan *scan, const char *mark) {
  const char *found = strstr(scan->at, mark);
  ccm_require(found != NULL, "text");
  scan->at = found ? found + strlen(mark) : "";
}

// Copies up to `stop` to the end of the text, and gives the number of bytes.
static int copy_until(xml_scan *scan, char stop) {
  // These are all the escapes that libxml2 writes in UTF-8.
  static const char *const escapes[] = {"&amp;", "&lt;",  "&gt;", "&quot;",
                                        "&#9;",  "&#10;", "&#13;"};
  static const char meanings[] = "&<>\"\t\n\r";
  int size = 0;
  while (*scan->at && *scan->at != stop) {
    char symbol = *scan->at;
    size_t used = 1;
    for (size_t k = 0; *scan->at == '&' && meanings[k]; k++) {
      if (strncmp(scan->at, escapes[k], strlen(escapes[k])) == 0) {
        symbol = meanings[k];
        used = strlen(escapes[k]);
      }
    }
    scan->text[scan->n_text + size++] = symbol;
    scan->at += used;
  }
  return size;
}

static void close_element(xml_scan *scan) {
  ccm_require(scan->open > 0, "text");
  integers(scan, LAST)[scan->open - 1] = scan->n_text;
  scan->open = integers(scan, PARENT)[scan->open - 1];
  skip_past(scan, ">");
}

static void read_attribute(xml_scan *scan) {
  const char *key = scan->at + 1;
  const size_t size = strcspn(key, "=");
  ccm_require(key[size] && key[size + 1], "text");
  const int i = scan->n_attributes++;
  integers(scan, OWNER)[i] = scan->open;
  set_string(scan, KEY, i, key, size);
  scan->at = key + size + 2;
  set_string(scan, VALUE, i, scan->text + scan->n_text,
             (size_t)copy_until(scan, key[size + 1]));
  if (*scan->at) {
    scan->at++;
  }
}

static void open_element(xml_scan *scan) {
  const int i = scan->n_elements++;
  const char *name = scan->at + 1;
  scan->at = name + strcspn(name, " />");
  const char *colon = memchr(name, ':', (size_t)(scan->at - name));
  name = colon ? colon + 1 : name;
  set_string(scan, NAME, i, name, (size_t)(scan->at - name));
  integers(scan, PARENT)[i] = scan->open;
  integers(scan, FIRST)[i] = scan->n_text + 1;
  scan->open = i + 1;
  while (*scan->at == ' ') {
    read_attribute(scan);
  }
  if (*scan->at == '/') {
    close_element(scan);
  } else {
    skip_past(scan, ">");
  }
}

// For each element, its `name` less any namespace, its `parent`, and the
// `first` and `last` of its bytes in `text`. For each attribute, its `owner`,
// `key` and `value`.
SEXP ccm_call_xml_index(ccm_call *call) {
  const char *document = ccm_arg_string(call->args, "text");
  R_xlen_t most_elements = 0;
  R_xlen_t most_attributes = 0;
  for (const char *at = document; *at; at++) {
    most_elements += at[0] == '<' && at[1] != '/';
    most_attributes += at[0] == '=';
  }
  const char *names[] = {"name", "parent", "first", "last", "owner",
                         "key",  "value",  "text",  ""};
  xml_scan scan = {.at = document,
                   .text = ccm_call_alloc(call, strlen(document) + 1, 1)};
  scan.result = PROTECT(Rf_mkNamed(VECSXP, names));
  for (int field = NAME; field < TEXT; field++) {
    const SEXPTYPE type = field == NAME || field >= KEY ? STRSXP : INTSXP;
    const R_xlen_t most = field < OWNER ? most_elements : most_attributes;
    SET_VECTOR_ELT(scan.result, field, Rf_allocVector(type, most));
  }
  while (*scan.at) {
    if (*scan.at != '<') {
      scan.n_text += copy_until(&scan, '<');
    } else if (scan.at[1] == '/') {
      close_element(&scan);
    } else if (scan.at[1] == '?') {
      skip_past(&scan, "?>");
    } else if (scan.at[1] == '!') {
      skip_past(&scan, "<!--");
      skip_past(&scan, "-->");
    } else {
      open_element(&scan);
    }
  }
  ccm_require(scan.open == 0, "text");
  for (int field = NAME; field < TEXT; field++) {
    const int used = field < OWNER ? scan.n_elements : scan.n_attributes;
    SEXP values = VECTOR_ELT(scan.result, field);
    if (used < Rf_xlength(values)) {
      SET_VECTOR_ELT(scan.result, field, Rf_xlengthgets(values, used));
    }
  }
  SET_VECTOR_ELT(scan.result, TEXT, Rf_allocVector(STRSXP, 1));
  set_string(&scan, TEXT, 0, scan.text, (size_t)scan.n_text);
  UNPROTECT(1);
  return scan.result;
}

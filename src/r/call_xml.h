// The entry point that lists the elements of a document parsed by xml2.
#ifndef CCM_CALL_XML_H
#define CCM_CALL_XML_H

#include "r/call.h"

#define CCM_XML_ENTRIES(X) X(xml_index)
CCM_XML_ENTRIES(CCM_DECLARE_ENTRY)

#endif

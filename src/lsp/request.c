// How a request fails.
#include "lsp/request.h"

bool request_fail(Request *request, FailureCode code, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    request->failure = code;
    request->failure_message = arena_format_list(request->arena, format, arguments);
    va_end(arguments);
    return false;
}

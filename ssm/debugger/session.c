// Which text the user thinks in: the source of a compiled program, or else the assembly.
#include "ssm/debugger/session.h"

bool session_is_users(const Session *session, DebugPlace place)
{
    return place.file != NULL && !place.file->is_library &&
           (place.file == session->info->assembly_file) == (session->info->files.count == 0);
}

DebugFile *session_users_file(const Session *session)
{
    const DebugInfo *info = session->info;
    const DebugPlace here = debug_info_position(info, session_register(session, REGISTER_PC)).place;
    if (session_is_users(session, here)) {
        return here.file;
    }
    for (uint32_t i = 0; i < info->files.count; i++) {
        if (!info->files.items[i]->is_library) {
            return info->files.items[i];
        }
    }
    return info->assembly_file;
}

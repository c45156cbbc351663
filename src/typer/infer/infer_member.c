// `e.name` and `p->name`: the fields of lists and tuples, and the members and methods of classes.
// Unification cannot find a class from a member's name, so an access waits until its class is
// known, and at the end of the group falls back on the only class that has the name.
#include "typer/infer/infer.h"

#include "base/spelling.h"
#include "typer/infer/mismatch.h"
#include "typer/infer/needs.h"
#include "typer/names/unknown_name.h"
#include "typer/types/scheme.h"
#include "typer/types/unify.h"

enum {
    MOST_CLASSES_SHOWN = 6
};

static NOINLINE void report_wrong_field(Checker *checker, const Member *member, bool is_of_list)
{
    const Type *found = type_resolve(member->object->type);
    Diagnostic *error =
        diagnostic_error(checker->diagnostics, member->object->span, "'.%s' needs a %s, found %s",
                         member->id.name->text, is_of_list ? "list" : "tuple",
                         mismatch_type_text(checker, member->object->type));
    mismatch_note_source(checker, error, member->object);
    if (found->kind == TYPE_LIST || found->kind == TYPE_TUPLE) {
        diagnostic_note(error, NO_SPAN,
                        is_of_list ? "a tuple has '.fst' and '.snd'"
                                   : "a list has '.hd' and '.tl'");
    } else if (found->kind == TYPE_POINTER) {
        diagnostic_note(error, NO_SPAN, "follow the pointer first: '(*p).%s'",
                        member->id.name->text);
    }
}

static Type *infer_field(Checker *checker, const Member *member)
{
    TypeStore *types = &checker->types;
    const bool is_of_list = member->field == FIELD_HD || member->field == FIELD_TL;
    Type *object = type_resolve(member->object->type);
    if (type_is_flexible(object)) {
        Type *cell = is_of_list ? type_list(types, checker_fresh(checker))
                                : type_tuple(types, checker_fresh(checker), checker_fresh(checker));
        unify(types, object, cell, span_join(member->object->span, member->id.span));
        object = cell;
    }
    if (object->kind != (is_of_list ? TYPE_LIST : TYPE_TUPLE)) {
        if (object->kind != TYPE_ERROR) {
            report_wrong_field(checker, member, is_of_list);
        }
        return types->error;
    }
    if (member->field == FIELD_TL) {
        return member->object->type;
    }
    Type *element = object->parts[member->field == FIELD_SND];
    return type_resolve(element)->kind != TYPE_VARIABLE
               ? element
               : needs_require(checker, element, NEED_VALUE | NEED_WORD, DEMAND_FIELD,
                               member->id.span, NULL);
}

static void suggest_content(Diagnostic *error, const Class *class_decl, const Name *name)
{
    Spelling spelling = spelling_start(name->text);
    for (uint32_t i = 0; i < class_decl->members.count; i++) {
        spelling_consider(&spelling, class_decl->members.items[i]->id.name->text);
    }
    for (uint32_t i = 0; i < class_decl->methods.count; i++) {
        spelling_consider(&spelling, class_decl->methods.items[i]->id.name->text);
    }
    if (spelling.best != NULL) {
        diagnostic_note(error, NO_SPAN, "did you mean '%s'?", spelling.best);
    }
}

static NOINLINE void report_no_such_content(Checker *checker, const Member *member, Type *receiver)
{
    const Name *name = member->id.name;
    if (receiver->kind == TYPE_ERROR ||
        (receiver->kind == TYPE_CLASS && receiver->symbol->class_decl->is_broken)) {
        return;
    }
    Diagnostic *error =
        diagnostic_error(checker->diagnostics, member->id.span, "%s has no member '%s'",
                         mismatch_type_text(checker, receiver), name->text);
    Symbol *rival = NULL;
    const Symbol *function =
        namespace_find(checker->space, checker->module, SPACE_VALUES, name, &rival);
    if (receiver->kind == TYPE_CLASS && error != NULL) {
        suggest_content(error, receiver->symbol->class_decl, name);
    } else if (receiver->kind == TYPE_POINTER && !member->is_arrow) {
        diagnostic_note(error, NO_SPAN, "through a pointer, write '->%s'", name->text);
    } else if (function != NULL && function->kind == SYMBOL_FUNCTION) {
        diagnostic_note(error, NO_SPAN, "'%s' is a function: write '%s(...)'", name->text,
                        name->text);
    } else if (receiver->kind == TYPE_LIST || receiver->kind == TYPE_TUPLE) {
        diagnostic_note(error, NO_SPAN,
                        receiver->kind == TYPE_LIST ? "a list has '.hd' and '.tl'"
                                                    : "a tuple has '.fst' and '.snd'");
    } else if (receiver->kind == TYPE_ENUM) {
        diagnostic_note(error, NO_SPAN, "the fields of a variant are reached with 'match'");
    } else if (receiver->kind == TYPE_VOID) {
        diagnostic_note(error, NO_SPAN, "cast the Void* to a pointer to its class first");
    }
}

static Type *infer_method(Checker *checker, Member *member, Type *receiver, bool is_called)
{
    Symbol *method = member->id.symbol;
    if (!is_called) {
        Diagnostic *error = diagnostic_error(checker->diagnostics, member->id.span,
                                             "the method '%s' must be called", symbol_name(method));
        diagnostic_note(error, NO_SPAN, "add '(...)'; to pass it on, wrap the call in a lambda");
        return checker->types.error;
    }
    member->field = FIELD_METHOD;
    definition_add_edge(checker->arena, GRAPH_RUNNING, checker->owner, method);
    Type *type = infer_use(checker, method, member->id.span, &member->instance);
    const Type *function = type_resolve(type);
    if (function->kind != TYPE_FUNCTION || function->part_count < 2) {
        return checker->types.error;
    }
    const Expectation self = {function->parts[0], REASON_ARGUMENT, .symbol = method};
    mismatch_check(checker, &self, type_pointer(&checker->types, receiver), member->object->span,
                   NULL);
    return type;
}

// `receiver` is resolved, and is not a flexible variable.
static Type *infer_content(Checker *checker, Member *member, Type *receiver, bool is_called)
{
    Symbol *content =
        receiver->kind == TYPE_CLASS ? class_find(receiver->symbol, member->id.name) : NULL;
    if (content == NULL) {
        report_no_such_content(checker, member, receiver);
        return checker->types.error;
    }
    member->id.symbol = content;
    if (content->kind == SYMBOL_METHOD) {
        return infer_method(checker, member, receiver, is_called);
    }
    member->field = FIELD_MEMBER;
    const Type *declared = content->owner->details->declared_type;
    if (receiver == declared || receiver->part_count == 0) {
        return content->type;
    }
    const Instance instance = {receiver->part_count, declared->parts, receiver->parts};
    Type *type = scheme_substitute(&checker->types, content->type, &instance);
    mismatch_check_overflow(checker, member->id.span);
    return needs_require(checker, type, NEED_VALUE, DEMAND_VALUE, member->id.span, NULL);
}

static Type *infer_receiver(Checker *checker, const Member *member)
{
    Type *object = infer_value(checker, member->object);
    if (!member->is_arrow) {
        return object;
    }
    if (type_resolve(object)->kind != TYPE_CLASS) {
        return infer_target(checker, member->object, "'->' follows a pointer to an object");
    }
    Diagnostic *error =
        diagnostic_error(checker->diagnostics, member->object->span,
                         "'->' needs a pointer, found %s", mismatch_type_text(checker, object));
    diagnostic_note(error, NO_SPAN, "on an object itself, write '.' instead");
    return object;
}

bool infer_member(Checker *checker, Expr *access, Expr *call)
{
    Member *member = access->member;
    Type *receiver = type_resolve(infer_receiver(checker, member));
    if (member->id.name == NULL) {
        access->type = checker->types.error;
        return true;
    }
    if (!member->is_arrow && receiver->kind != TYPE_CLASS) {
        member->field = field_named(member->id.name);
    }
    if (member->field != FIELD_UNKNOWN) {
        access->type = infer_field(checker, member);
    } else if (!type_is_flexible(receiver)) {
        access->type = infer_content(checker, member, receiver, call != NULL);
    } else {
        access->type = checker_fresh(checker);
        VECTOR_PUSH(checker->arena, &checker->pending_members,
                    (PendingMember){access, call, receiver, checker->owner});
        return false;
    }
    return true;
}

static void settle(Checker *checker, const PendingMember *pending, Type *receiver)
{
    Expr *access = pending->access;
    checker->owner = pending->owner;
    Type *found = infer_content(checker, access->member, receiver, pending->call != NULL);
    const Expr *used = pending->call != NULL ? pending->call : access;
    const Expectation as_used = {.type = used->type};
    if (pending->call != NULL) {
        access->type = found;
        found = infer_arguments(checker, pending->call, &as_used);
    }
    mismatch_check(checker, &as_used, found, used->span, used);
}

static void guess_class(Checker *checker, const PendingMember *pending)
{
    const Identifier *id = &pending->access->member->id;
    const Symbol *only = namespace_only_class_with(checker->space, checker->module, id->name);
    if (only == NULL) {
        return;
    }
    Type *type = type_resolve(only->details->declared_type);
    if (type->part_count > 0) {
        const Scheme parameters = {type->part_count, type->parts, NULL};
        type = scheme_substitute(&checker->types, type,
                                 scheme_instantiate(&checker->types, &parameters));
    }
    unify(&checker->types, pending->receiver, type, id->span);
}

static void report_unknown_class(Checker *checker, const Member *member)
{
    const Name *name = member->id.name;
    Symbol *owners[MOST_CLASSES_SHOWN];
    const uint32_t count =
        namespace_classes_with(checker->space, checker->module, name, owners, MOST_CLASSES_SHOWN);
    if (count == 0) {
        if (!namespace_may_have_lost(checker->space, name)) {
            Diagnostic *error = diagnostic_error(checker->diagnostics, member->id.span,
                                                 "no class has a member '%s'", name->text);
            unknown_name_suggest_content(checker->space, checker->module, name, error);
        }
        return;
    }
    Buffer list = {.arena = checker->arena};
    for (uint32_t i = count; i-- > 0;) {
        buffer_add_format(&list, "%s%s", symbol_name(owners[i]),
                          i > 1    ? ", "
                          : i == 1 ? " or "
                                   : "");
    }
    Diagnostic *error =
        diagnostic_error(checker->diagnostics, member->id.span, "'%s' could be a member of %s",
                         name->text, buffer_text(&list));
    diagnostic_note(error, member->object->span,
                    "give this a type, such as '%s%s', in a signature or a declaration",
                    symbol_name(owners[count - 1]), member->is_arrow ? "*" : "");
}

typedef enum {
    RESORT_KNOWN,
    RESORT_GUESS,
    RESORT_REPORT,
} Resort;

// Settles what it can, in source order, since one access often tells the class of the next.
static bool settle_some(Checker *checker, Resort resort)
{
    const uint32_t count = checker->pending_members.count;
    checker->pending_members.count = 0;
    for (uint32_t i = 0; i < count; i++) {
        const PendingMember pending = checker->pending_members.items[i];
        if (type_is_flexible(type_resolve(pending.receiver)) && resort == RESORT_GUESS) {
            guess_class(checker, &pending);
        }
        if (type_is_flexible(type_resolve(pending.receiver)) && resort == RESORT_REPORT) {
            report_unknown_class(checker, pending.access->member);
            unify(&checker->types, pending.receiver, checker->types.error, NO_SPAN);
        }
        Type *receiver = type_resolve(pending.receiver);
        if (type_is_flexible(receiver)) {
            checker->pending_members.items[checker->pending_members.count++] = pending;
        } else {
            settle(checker, &pending, receiver);
        }
    }
    return checker->pending_members.count < count;
}

void infer_pending_members(Checker *checker)
{
    while (checker->pending_members.count > 0) {
        if (!settle_some(checker, RESORT_KNOWN) && !settle_some(checker, RESORT_GUESS)) {
            settle_some(checker, RESORT_REPORT);
        }
    }
}

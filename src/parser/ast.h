// The syntax tree.
//
// Whatever can be very long is a vector rather than a nest: a run of operators, of `:`, of `else
// if`. No tree is more than AST_MOST_NESTING deep, so every later stage may simply recurse.
// Parentheses leave no trace but in spans: an operand's span excludes its own, and the span of the
// node above it includes them.
//
// Fields marked "typer" are empty until that stage fills them in.
#ifndef PARSER_AST_H
#define PARSER_AST_H

#include "base/name.h"
#include "lexer/lexer.h"
#include "parser/operator.h"

enum {
    // Levels of expressions, statements, patterns and types together.
    AST_MOST_NESTING = 4096
};

struct Instance;
struct Symbol;
struct Type;

typedef struct Expr Expr;
typedef struct Function Function;
typedef struct Pattern Pattern;
typedef struct Stmt Stmt;
typedef struct TypeSyntax TypeSyntax;

typedef VECTOR(Expr *) Exprs;
typedef VECTOR(Stmt *) Stmts;
typedef VECTOR(TypeSyntax *) TypeSyntaxes;

// A name where it is declared or used.
typedef struct {
    const Name *name;
    Span span;
    struct Symbol *symbol; // typer; NULL after an error, and for `hd`, `tl`, `fst` and `snd`
} Identifier;

typedef VECTOR(Identifier) Identifiers;

// ---- Types as they are written

typedef enum {
    SYNTAX_ERROR,
    SYNTAX_INT,
    SYNTAX_BOOL,
    SYNTAX_CHAR,
    SYNTAX_VOID,
    SYNTAX_VARIABLE, // a
    SYNTAX_NAMED,    // Name, or Name<parts>
    SYNTAX_LIST,     // [part]
    SYNTAX_TUPLE,    // (part, part)
    SYNTAX_POINTER,  // part*
    SYNTAX_FUNCTION, // the parameters, and last the result
} TypeSyntaxKind;

struct TypeSyntax {
    TypeSyntaxKind kind;
    uint32_t height; // as in an expression
    Span span;
    Identifier id;
    TypeSyntaxes parts;
};

// ---- Expressions

typedef enum {
    EXPR_ERROR,
    EXPR_INT, // never negative as written: -5 is a negation
    EXPR_BOOL,
    EXPR_CHAR,
    EXPR_STRING,
    EXPR_NAME,
    EXPR_LIST,  // [a, b] and []
    EXPR_CONS,  // a : b : rest; the last element is the rest, and is not itself an EXPR_CONS
    EXPR_TUPLE, // two elements
    EXPR_UNARY,
    EXPR_BINARY,
    EXPR_CAST,
    EXPR_CALL,
    EXPR_INDEX,
    EXPR_MEMBER,
    EXPR_LAMBDA,
} ExprKind;

// One step of `first op operand op operand ...`, which is applied to the result so far.
typedef struct {
    BinaryOperator op;
    Location location; // of the operator
    Expr *operand;
} Operation;

typedef struct {
    Identifier *label; // of `name = value`; otherwise NULL
    Expr *value;
} Argument;

typedef struct {
    Expr *callee;
    VECTOR(Argument) arguments;
    // typer: the values in the order of the parameters. It leaves out a method's receiver, unless
    // that is written as an argument too.
    Exprs ordered;
} Call;

typedef enum {
    FIELD_UNKNOWN,
    FIELD_HD,
    FIELD_TL,
    FIELD_FST,
    FIELD_SND,
    FIELD_MEMBER,
    FIELD_METHOD, // only as the callee of a call
} FieldKind;

// `object.id`, or `object->id`.
typedef struct {
    Expr *object;
    Identifier id;
    bool is_arrow;
    FieldKind field;           // typer
    struct Instance *instance; // typer: for a method, as for a name
} Member;

struct Expr {
    ExprKind kind;
    uint32_t height; // of the tree below it, which only the parser needs
    Span span;
    struct Type *type; // typer
    union {
        uint32_t value; // an Int's bits, a code point, or 1 for True and 0 for False
        String string;
        Exprs elements;
        Call *call;
        Member *member;
        Function *lambda;
        struct {
            const Name *name;
            struct Symbol *symbol;     // typer
            struct Instance *instance; // typer: the type arguments of a polymorphic symbol
        } use;
        struct {
            UnaryOperator op;
            Expr *operand;
        } unary;
        // All operators have one precedence, and `first` is not a chain of that precedence.
        struct {
            Expr *first;
            VECTOR(Operation) rest;
        } binary;
        struct {
            TypeSyntax *target;
            Expr *operand;
        } cast;
        struct {
            Expr *pointer;
            Expr *offset;
        } index;
    };
};

// ---- Variables and functions

// A global, a local, a member, a parameter or a name in a pattern.
typedef struct {
    Identifier id;
    TypeSyntax *annotation; // NULL for `var`
    Expr *value;            // may be NULL
    Span span;
    Span doc; // its doc comment, delimiters and all, or NO_SPAN
} Variable;

typedef VECTOR(Variable *) Variables;

// A top-level or nested function, a method or a lambda.
struct Function {
    Identifier id; // a lambda has no name, and the span of its backslash
    Variables parameters;
    TypeSyntax *signature; // a SYNTAX_FUNCTION, or NULL
    Stmt *body;            // a block; for `\(x) -> e`, one that holds `return e;`
    bool is_expression;    // written as `\(x) -> e`
    // A syntax error lies in the header, so the parameters and the signature cannot be trusted.
    bool header_is_broken;
    // A syntax error lies in the body, so a `return` or a use of a variable may be missing.
    bool body_is_broken;
    Span span;
    Span doc;
};

// ---- Patterns

typedef enum {
    PATTERN_ERROR,
    PATTERN_WILDCARD,
    PATTERN_VARIABLE,
    PATTERN_LITERAL, // an Int, a negated Int, a Bool, a Char or a string
    PATTERN_LIST,    // [p, q] and []
    PATTERN_CONS,    // p : q : rest, flat as EXPR_CONS is
    PATTERN_TUPLE,
    PATTERN_VARIANT,
} PatternKind;

struct Pattern {
    PatternKind kind;
    Span span;
    VECTOR(Pattern *) parts;
    union {
        Variable *variable;
        Expr *literal;
        Identifier variant;
    };
};

// ---- Statements

typedef enum {
    STMT_ERROR,
    STMT_BLOCK,
    STMT_VARIABLE,
    STMT_FUNCTION,
    STMT_EXPRESSION, // a call, a `new` or a `delete`
    STMT_ASSIGN,
    STMT_IF,
    STMT_WHILE,
    STMT_MATCH,
    STMT_RETURN,
    STMT_BREAK,
    STMT_CONTINUE,
} StmtKind;

typedef struct {
    Expr *condition;
    Stmt *body;
} Branch;

typedef struct {
    Pattern *pattern;
    Stmt *body;
} Arm;

struct Stmt {
    StmtKind kind;
    Span span;
    union {
        Stmts block;
        Variable *variable;
        Function *function;
        Expr *value; // of an expression statement or a return, where it may be NULL
        Branch loop;
        struct {
            Expr *target;
            Expr *value;
        } assign;
        // if, else if, ...
        struct {
            VECTOR(Branch) branches;
            Stmt *otherwise; // NULL without a final `else`; never a STMT_IF
        } choice;
        struct {
            Expr *subject;
            VECTOR(Arm) arms;
        } match;
    };
};

// ---- Declarations

typedef struct {
    Identifier id;
    Identifiers type_parameters;
    Variables members;
    VECTOR(Function *) methods;
    bool has_keyword; // `class` was written
    bool is_broken;   // a syntax error may have cost it a member or a method
    Span span;
    Span doc;
} Class;

typedef struct {
    Identifier id;
    TypeSyntaxes fields;
    Span span;
    Span doc;
} Variant;

typedef struct {
    Identifier id;
    Identifiers type_parameters;
    VECTOR(Variant *) variants;
    bool is_broken; // a syntax error may have cost it a variant
    Span span;
    Span doc;
} Enum;

typedef enum {
    DECL_VARIABLE,
    DECL_FUNCTION,
    DECL_CLASS,
    DECL_ENUM,
} DeclKind;

typedef struct {
    DeclKind kind;
    union {
        Variable *variable;
        Function *function;
        Class *class_decl;
        Enum *enum_decl;
    };
} Decl;

typedef struct {
    const char *path;
    Span span;    // from `#include` to the closing quote
    Span literal; // only the string
} Include;

// One file.
typedef struct {
    const Source *source;
    VECTOR(Include) includes;
    VECTOR(Decl) decls;
    Comments comments;
    // The names in text that was skipped after a syntax error. It may have declared them, so a use
    // of one is not reported as unknown.
    VECTOR(const Name *) skipped_names;
    bool has_errors; // from the lexer or the parser
} SyntaxTree;

#endif

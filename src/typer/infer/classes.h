// The types of classes.
//
// When the whole type of every member of a class can be read from its declaration, the class's type
// parameters are known at once. Otherwise it is open: it has one instance while its group is typed,
// and is generic in whatever its members are left with at the end.
#ifndef TYPER_INFER_CLASSES_H
#define TYPER_INFER_CLASSES_H

#include "typer/infer/checker.h"

// Gives each class of the group its declared type, so that annotations can name it.
void classes_declare(Checker *checker, const Group *group);

// Gives types to the members, the methods and the constructor of a class.
void class_infer_headers(Checker *checker, Symbol *class_symbol);

// Checks its default values and its methods.
void class_infer_bodies(Checker *checker, Symbol *class_symbol);

// Makes the variables that a class or an enum lists after its name.
void type_parameters_declare(Checker *checker, Symbol *symbol, const Identifiers *listed);

// A class or an enum applied to the type variables named in it so far.
Type *type_parameters_apply(Checker *checker, Symbol *symbol);

#endif

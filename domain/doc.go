// Package domain holds the nouns of pbx-auth and every rule about them.
//
// It does no I/O. Time and randomness arrive as arguments, so each rule can be
// read and tested with no database. An entity changes through verbs that can
// refuse, and a refusal is an [*Error].
//
// Every lifetime is half open: a thing that lasts d is good until just before
// its start plus d, and not at that instant.
package domain

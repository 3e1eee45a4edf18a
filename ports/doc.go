// Package ports holds the interfaces between the use cases and the world.
//
// Driving ports are what the outside may ask: [UseCases] gathers them. Driven
// ports are what the use cases need: a [Store], a [Mailer], a [Clock] and so on.
// Package mocks has a mock of each.
//
// No interface here gains a method in a later release. A new capability gets a new port.
package ports

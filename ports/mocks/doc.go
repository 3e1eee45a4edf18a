// Package mocks has a moq mock of every port. "make mocks" writes them.
package mocks

//go:build !linux

package rig

import "syscall"

// dieWithParent does nothing: only Linux offers it.
func dieWithParent(*syscall.SysProcAttr, syscall.Signal) {}

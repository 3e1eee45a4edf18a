package rig

import "syscall"

// dieWithParent covers the ends that run no clean-up: a panic, a test's timeout and kill -9.
func dieWithParent(attr *syscall.SysProcAttr, signal syscall.Signal) { attr.Pdeathsig = signal }

package main

import (
	"fmt"
	"os"
	"time"
)

// residentMiB returns a process's resident set, or zero where there is no /proc to say.
func residentMiB(pid int) float64 {
	statm, err := os.ReadFile(fmt.Sprintf("/proc/%d/statm", pid))
	var size, resident int
	if err == nil {
		_, _ = fmt.Sscan(string(statm), &size, &resident) // A failure leaves zero.
	}
	return float64(resident*os.Getpagesize()) / (1 << 20)
}

// watchMemory samples a process until peak is called.
func watchMemory(pid int) (peak func() float64) {
	highest := make(chan float64)
	go func() {
		for most := 0.0; ; {
			most = max(most, residentMiB(pid))
			select {
			case highest <- most:
				return
			case <-time.After(50 * time.Millisecond):
			}
		}
	}()
	return func() float64 { return <-highest }
}

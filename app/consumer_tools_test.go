package app_test

import (
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"testing"
	"time"
)

const publishedModule = "github.com/codus-nullus/pbx-auth"

// publish commits the working tree to a new repository, and returns an
// environment in which the go command fetches this module from there.
//
// That command gets a module cache of its own, so the real one never holds this
// copy; the real one is its first proxy. Under -trimpath the build cache does
// not depend on where modules lie, and with the Makefile's flags it is shared with "make build".
func publish(t *testing.T) []string {
	root, err := filepath.Abs("..")
	noError(t, err)
	repository := t.TempDir()
	// A git hook that runs the tests would otherwise lend them the checkout's own index.
	env := slices.DeleteFunc(os.Environ(), func(setting string) bool { return strings.HasPrefix(setting, "GIT_") })
	env = append(env, "GIT_CONFIG_GLOBAL="+os.DevNull, "GIT_CONFIG_NOSYSTEM=1", "GIT_ALLOW_PROTOCOL=file",
		"GIT_CONFIG_COUNT=1", "GIT_CONFIG_KEY_0=url.file://"+repository+".insteadOf", "GIT_CONFIG_VALUE_0=https://"+publishedModule)
	runIn(t, repository, env, "git", "init", "--quiet", "--initial-branch=main")
	runIn(t, repository, env, "git", "--work-tree="+root, "add", "--all")
	runIn(t, repository, env, "git", "-c", "user.name=Test", "-c", "user.email=test@example.com", "commit", "--quiet", "--message=Release")
	runIn(t, repository, env, "git", "tag", "v0.0.1")

	goEnv := func(name string) string { return strings.TrimSpace(runIn(t, root, env, "go", "env", name)) }
	proxies := []string{"file://" + filepath.Join(goEnv("GOMODCACHE"), "cache", "download")}
	for proxy := range strings.FieldsFuncSeq(goEnv("GOPROXY"), func(r rune) bool { return r == ',' || r == '|' }) {
		if proxy != "direct" && proxy != "off" {
			proxies = append(proxies, proxy)
		}
	}
	// A toolchain that was itself downloaded could not be checked again without the checksum database.
	path := filepath.Join(goEnv("GOROOT"), "bin") + string(filepath.ListSeparator) + os.Getenv("PATH")
	return slices.Clip(append(env, "PATH="+path, "GOTOOLCHAIN=local", "GOWORK=off", "GOSUMDB=off",
		"GOMODCACHE="+t.TempDir(), "GOPROXY="+strings.Join(proxies, ","), "GOPRIVATE="+publishedModule, "GONOPROXY="+publishedModule,
		"CGO_ENABLED=0", "GOFLAGS=-modcacherw -trimpath -tags=nomsgpack -ldflags=-s"))
}

func runIn(t *testing.T, dir string, env []string, name string, args ...string) string {
	t.Helper()
	var complaints strings.Builder
	cmd := exec.CommandContext(t.Context(), name, args...)
	cmd.Dir, cmd.Env, cmd.Stderr = dir, env, &complaints
	out, err := cmd.Output()
	if err != nil {
		t.Fatalf("%s: %v\n%s", cmd, err, &complaints)
	}
	return string(out)
}

// launch starts a process that is killed by the end of the test. A test that fails shows what it printed.
func launch(t *testing.T, cmd *exec.Cmd) (printed func() string, kill func()) {
	t.Helper()
	output, err := os.Create(filepath.Join(t.TempDir(), "output"))
	noError(t, err)
	defer output.Close()
	cmd.Stdout, cmd.Stderr = output, output
	noError(t, cmd.Start())
	printed = func() string {
		text, _ := os.ReadFile(output.Name())
		return string(text)
	}
	kill = sync.OnceFunc(func() {
		_ = cmd.Process.Kill()
		_ = cmd.Wait() // It reports the signal.
	})
	t.Cleanup(func() {
		if kill(); t.Failed() {
			t.Logf("%s printed:\n%s", filepath.Base(cmd.Path), printed())
		}
	})
	return printed, kill
}

func pollUntil(t *testing.T, what string, done func() bool) {
	t.Helper()
	for deadline := time.Now().Add(consumerPatience); !done(); time.Sleep(20 * time.Millisecond) {
		if time.Now().After(deadline) {
			t.Errorf("gave up waiting until %s", what)
			return
		}
	}
}

func noError(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

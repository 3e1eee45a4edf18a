package httpapi_test

import (
	"bytes"
	"encoding/json"
	"fmt"
	"io"
	"net/http"
	"reflect"
	"strconv"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/codus-nullus/pbx-auth/app/authtest"
)

const problemPrefix = "urn:codus-nullus:pbx-billing:problem:"

type object = map[string]any

// client calls the service over HTTP, and checks every answer against the OpenAPI document.
type client struct {
	t      *testing.T
	base   string
	header http.Header
}

func (c client) with(name, value string) client {
	c.header = c.header.Clone()
	c.header.Set(name, value)
	return c
}

func (c client) bearer(token string) client   { return c.with("Authorization", "Bearer "+token) }
func (c client) as(user authtest.User) client { return c.bearer(user.AccessToken) }
func (c client) from(source string) client    { return c.with("X-Forwarded-For", source) }
func (c client) keyed(key string) client      { return c.with("Idempotency-Key", key) }

func (c client) get(path string) answer            { return c.do(http.MethodGet, path, nil) }
func (c client) del(path string) answer            { return c.do(http.MethodDelete, path, nil) }
func (c client) post(path string, body any) answer { return c.do(http.MethodPost, path, body) }

func (c client) signIn(email, password string) answer {
	return c.post("/v1/auth/sign-in", object{"email": email, "password": password})
}

func (c client) adminSignIn(email, password string) answer {
	return c.post("/v1/auth/admin/sign-in", object{"email": email, "password": password})
}

func (c client) verify(challenge, code string) answer {
	return c.post("/v1/auth/admin/2fa/verify", object{"challenge_id": challenge, "code": code})
}

func (c client) redeem(token, password string) answer {
	return c.post("/v1/auth/magic-link/redeem", object{"token": token, "password": password})
}

func (c client) inspect(token string) answer {
	return c.post("/v1/auth/magic-link/inspect", object{"token": token})
}

func (c client) refresh(token string) answer {
	return c.post("/v1/auth/refresh", object{"refresh_token": token})
}

func (c client) forgot(email string) answer {
	return c.post("/v1/auth/forgot-password", object{"email": email})
}

func (c client) reset(token, password string) answer {
	return c.post("/v1/auth/reset-password", object{"token": token, "password": password})
}

func (c client) changePassword(current, next string) answer {
	return c.post("/v1/me/password", object{"current_password": current, "new_password": next})
}

func (c client) changeEmail(email, password string) answer {
	return c.post("/v1/me/email", object{"email": email, "password": password})
}

func (c client) confirmEmail(token string) answer {
	return c.post("/v1/auth/confirm-email", object{"token": token})
}

func (c client) invite(email string) answer {
	return c.post("/v1/account/invitations", object{"email": email})
}

func (c client) inviteStaff(email, role string) answer {
	return c.post("/v1/admin/invitations", object{"email": email, "role": role})
}

func (c client) startEnrolment(token, password string) answer {
	return c.post("/v1/auth/enrolment/start", object{"token": token, "password": password})
}

func (c client) confirmEnrolment(token, code string) answer {
	return c.post("/v1/auth/enrolment/confirm", object{"token": token, "code": code})
}

func (c client) topup(key string, amount int) answer {
	return c.keyed(key).post("/v1/payments/topup", object{"amount_minor": amount, "currency": "EUR", "save_card": true})
}

// do sends a string or a reader as it is, and any other body as JSON. It may run on any goroutine.
func (c client) do(method, path string, body any) answer {
	var content io.Reader
	switch body := body.(type) {
	case nil:
	case string:
		content = strings.NewReader(body)
	case io.Reader:
		content = body
	default:
		content = bytes.NewReader(must(json.Marshal(body)))
	}
	request := must(http.NewRequest(method, c.base+path, content))
	request.Header = c.header.Clone()
	request.Header.Set("Content-Type", "application/json")
	a := answer{t: c.t, request: method + " " + path}
	response, err := http.DefaultClient.Do(request)
	if err != nil {
		c.t.Error(err)
		return a
	}
	defer response.Body.Close()
	a.status, a.header, a.body = response.StatusCode, response.Header, string(must(io.ReadAll(response.Body)))
	if err := conforms(request, path, a); err != nil {
		c.t.Errorf("%s departs from the OpenAPI document: %v", a, err)
	}
	return a
}

type answer struct {
	t       *testing.T
	request string
	status  int
	header  http.Header
	body    string
}

func (a answer) String() string { return fmt.Sprintf("%s: %d %.600s", a.request, a.status, a.body) }

func (a answer) is(status int) answer {
	a.t.Helper()
	if a.status != status {
		a.t.Fatalf("%s\nwant status %d", a, status)
	}
	return a
}

// refused checks the problem's type. The document ties each type to its status.
func (a answer) refused(problem string) answer {
	a.t.Helper()
	if a.outcome() != problem {
		a.t.Fatalf("%s\nwant the problem %s", a, problem)
	}
	return a
}

// invalid checks that exactly these fields were refused.
func (a answer) invalid(fields ...string) {
	a.t.Helper()
	equal(a.t, a.request+": refused fields", a.refused("validation.failed").each("invalid_params", "name"), fields)
}

// outcome is a problem's type, or the status of any other answer.
func (a answer) outcome() string {
	if problem, ok := strings.CutPrefix(a.text("type"), problemPrefix); ok {
		return problem
	}
	return strconv.Itoa(a.status)
}

// at returns the value at a dotted path such as "data.0.id", or nil.
func (a answer) at(path string) (value any) {
	decoder := json.NewDecoder(strings.NewReader(a.body))
	decoder.UseNumber()
	_ = decoder.Decode(&value) // What is not JSON has no values.
	for step := range strings.SplitSeq(path, ".") {
		items, _ := value.([]any)
		members, _ := value.(object)
		value = members[step]
		if i, err := strconv.Atoi(step); err == nil && i < len(items) {
			value = items[i]
		}
	}
	return value
}

func (a answer) text(path string) string { return asText(a.at(path)) }

func asText(value any) string {
	if value == nil {
		return ""
	}
	return fmt.Sprint(value)
}

// has checks values, given as pairs of path and text.
func (a answer) has(pairs ...string) answer {
	a.t.Helper()
	for i := 0; i < len(pairs); i += 2 {
		if got := a.text(pairs[i]); got != pairs[i+1] {
			a.t.Errorf("%s\n%s is %q, want %q", a, pairs[i], got, pairs[i+1])
		}
	}
	return a
}

// each returns one field of every item in an array.
func (a answer) each(array, field string) (values []string) {
	items, _ := a.at(array).([]any)
	for _, item := range items {
		values = append(values, asText(item.(object)[field]))
	}
	return values
}

// lists checks one field of every item on a page.
func (a answer) lists(field string, want ...string) answer {
	a.t.Helper()
	equal(a.t, a.request+": "+field, a.is(200).each("data", field), want)
	return a
}

// user returns who, holding the answer's tokens.
func (a answer) user(who authtest.User) authtest.User {
	a.t.Helper()
	who.AccessToken, who.RefreshToken = a.is(200).text("access_token"), a.text("refresh_token")
	return who
}

// race makes n calls at once, and counts their outcomes.
func race(n int, call func(i int) answer) map[string]int {
	answers, gate := make([]answer, n), make(chan struct{})
	var running sync.WaitGroup
	for i := range n {
		running.Go(func() {
			<-gate
			answers[i] = call(i)
		})
	}
	close(gate)
	running.Wait()
	outcomes := map[string]int{}
	for _, a := range answers {
		outcomes[a.outcome()]++
	}
	return outcomes
}

func equal[T any](t *testing.T, what string, got, want T) {
	t.Helper()
	if !reflect.DeepEqual(got, want) {
		t.Errorf("%s: got %+v, want %+v", what, got, want)
	}
}

func holds(t *testing.T, what, text string, parts ...string) {
	t.Helper()
	for _, part := range parts {
		if !strings.Contains(text, part) {
			t.Errorf("%s lacks %q", what, part)
		}
	}
}

func lacks(t *testing.T, what, text string, parts ...string) {
	t.Helper()
	for _, part := range parts {
		if strings.Contains(text, part) {
			t.Errorf("%s holds %q", what, part)
		}
	}
}

// eventually waits for background work.
func eventually(t *testing.T, what string, done func() bool) {
	t.Helper()
	for deadline := time.Now().Add(time.Minute); !done(); time.Sleep(25 * time.Millisecond) {
		if time.Now().After(deadline) {
			t.Fatalf("gave up waiting for %s", what)
		}
	}
}

package httpapi_test

import (
	"slices"
	"testing"

	"github.com/codus-nullus/pbx-auth/app"
)

func TestListsNeitherSkipNorRepeatWhileRowsAreAdded(t *testing.T) {
	onBothStores(t, func(t *testing.T, w *world) {
		owner, admin := w.Customer(), w.Admin()
		addCustomer := func() { w.signUp(freshEmail(), freshEmail()).is(202) }
		addTopup := func() { w.as(owner).topup(freshEmail(), 1).is(201) }
		for _, list := range []struct {
			path   string
			reader client
			add    func()
		}{
			{"/v1/admin/users", w.as(admin), addCustomer},
			{"/v1/admin/accounts", w.as(admin), addCustomer},
			{"/v1/admin/audit", w.as(admin), addCustomer},
			{"/v1/admin/invitations", w.as(admin), func() { w.as(admin).inviteStaff(freshEmail(), "admin").is(202) }},
			{"/v1/account/audit", w.as(owner), addTopup},
			{"/v1/payments/topups", w.as(owner), addTopup},
			{"/v1/account/users", w.as(owner), func() { w.Colleague(owner) }},
			{"/v1/account/invitations", w.as(owner), func() { w.as(owner).invite(freshEmail()).is(202) }},
			{"/v1/me/sessions", w.as(owner), func() { w.secondDevice(owner) }},
		} {
			for range 7 {
				list.add()
			}
			before := list.reader.get(list.path+"?limit=200").is(200).has("next_cursor", "").each("data", "id")
			page := list.reader.get(list.path + "?limit=3").is(200)
			seen := page.each("data", "id")
			equal(t, list.path+": the first page", seen, before[:3])
			for page.text("next_cursor") != "" {
				list.add()
				page = list.reader.get(list.path + "?limit=5&cursor=" + page.text("next_cursor")).is(200)
				seen = append(seen, page.each("data", "id")...)
			}
			equal(t, list.path, slices.DeleteFunc(seen, func(id string) bool { return !slices.Contains(before, id) }), before)

			for _, limit := range []string{"0", "-1", "201", "ten", "99999999999999999999"} {
				list.reader.get(list.path + "?limit=" + limit).invalid("limit")
			}
			list.reader.get(list.path + "?cursor=nonsense").invalid("cursor")
		}
	}, func(cfg *app.Config) { cfg.NoRateLimits = true })
}

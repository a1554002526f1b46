// What happened to `sample_a` while the stores in fixtures/released-cbc78af were written. A test
// plays it again, so that the emulator stands where those stores left it. Do not change it.

/** The emulator's clock, since the times of requests and friendships are part of a store. */
const THEN = 1_798_000_000_000;

/** Calls `sync(consumer)` wherever a consumer polled, and `sync()` where friends were only synced. */
export async function playStory(service, sync = async () => {}) {
  const act = (work) => {
    const { now } = Date;
    Date.now = () => THEN;
    try {
      work();
    } finally {
      Date.now = now;
    }
  };

  act(() => service.reset());
  await sync("ahead");
  await sync("behind");
  act(() => service.as("sample_b").say("sample_a", "First."));
  act(() => service.as("sample_b").unfriend("sample_a"));
  // Enough changes for two pages of older history, all of which "behind" is still owed.
  for (let round = 0; round < 150; round++) {
    act(() => service.as("sample_g").sendRequest("sample_a"));
    await sync();
    act(() => service.as("sample_g").cancelRequest("sample_a"));
    await sync();
  }
  act(() => service.as("sample_d").rename("Zoë 💛"));
  await sync("ahead");
  act(() => service.as("sample_c").say("sample_a", "Second."));
  act(() => service.as("sample_f").acceptRequest("sample_a"));
  await sync();
}

const form = document.querySelector('form');
const [pet, key, problem, gallery, card] = ['pet', 'key', 'problem', 'gallery', 'card'].map(id => document.getElementById(id));

// The browser encodes the form itself. A script sends it only because a form cannot set the key's header.
form.addEventListener('submit', async event => {
  event.preventDefault();
  event.submitter.disabled = true;
  try {
    const response = await fetch(`pets/${pet.value}/photos`, { method: 'POST', headers: { 'X-Api-Key': key.value }, body: new FormData(form) });
    problem.textContent = response.ok ? '' : describe(await response.json());
    await showPhotos();
  } catch (error) {
    problem.textContent = error.message;
  } finally {
    event.submitter.disabled = false;
  }
});

function describe({ errors, detail, title }) {
  return errors ? Object.entries(errors).map(([field, messages]) => `${field}: ${messages.join(' ')}`).join('\n') : detail ?? title;
}

async function showPhotos() {
  const uploads = await (await fetch(`pets/${pet.value}/uploads`)).json();
  gallery.replaceChildren(...uploads.filter(upload => upload.contentType.startsWith('image/')).map(toCard));
}

function toCard({ id, fileName, favorite, rating, mood, details }) {
  const figure = card.content.cloneNode(true);
  const [link, image, title, facts] = figure.querySelectorAll('a, img, strong, small');
  link.href = image.src = `uploads/${id}`;
  title.textContent = image.alt = details?.caption || fileName || 'Photo';
  facts.textContent = [favorite && 'favorite', rating && `${rating}/5`, mood, details?.takenOn].filter(Boolean).join(' · ');
  return figure;
}

const pets = await (await fetch('pets')).json();
pet.append(...pets.map(({ id, name }) => new Option(name, id)));
pet.addEventListener('change', showPhotos);
await showPhotos();
